/*
definition: >-
  Hva som har endret seg, og hva som er utenfor målet. Nøkkeltall til og med siste hele måned som dataene dekker, mot de samme
  månedene året før, med 24 måneder og medianen av dem. Et skifte er en serie på én side av medianen som er for lang
  til å være tilfeldig, eller for få kryssinger av den. Målene kommer fra tabellen maltall. Nøkkeltall som enhetene ikke
  har data for, er utelatt.
audience: [leader]
*/
