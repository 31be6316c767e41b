package no.helserapport.generate;

/** Common Norwegian and Sámi names, put together at random. */
final class PersonNames {
  private static final String WOMEN =
      """
      Anne:5 Inger:3 Kari:3 Marit:3 Ingrid:4 Liv:2 Eva:2 Berit:2 Astrid:2 Bjørg Hilde:2 Solveig:2
      Marianne:2 Randi Ida:3 Nina:2 Maria:3 Elisabeth:2 Kristin:2 Bente Heidi Silje:2 Hanne Åse Tone
      Nora:3 Emma:3 Sara:2 Thea:2 Maja Sofie:2 Amina Fatima Agnieszka Máret Elle Sunná Risten Biret Iŋgá
      """;
  private static final String MEN =
      """
      Jan:5 Per:4 Bjørn:4 Ole:3 Lars:3 Kjell:2 Knut:2 Svein:2 Arne:2 Thomas:3 Hans:2 Geir:2 Tor:2
      Morten:2 Terje Odd Erik:2 Martin:3 Andreas:3 Anders:2 Rune Trond Øyvind Håkon Jørgen Pål Åge
      Jakob:2 Emil:2 Noah Sindre Magnus:2 Mohammed:2 Ali Piotr Máhtte Ánde Niillas Áilu Juhán
      """;
  private static final String FAMILIES =
      """
      Hansen:6 Johansen:5 Olsen:5 Larsen:4 Andersen:4 Pedersen:4 Nilsen:4 Kristiansen:3 Jensen:3
      Karlsen:2 Johnsen:2 Pettersen:2 Eriksen:2 Berg:3 Haugen:2 Hagen:2 Jacobsen Dahl:2 Jørgensen:2
      Halvorsen Lund:2 Sørensen:2 Moen Strand Solberg Bakken Lie Myhre Nygård Ødegård Aas Aune Åsheim
      Sæther Bøe Næss Østby Brekke Tveit Vik Rønning Fjeld Nguyen Ali Ahmed Kowalski Gaup Eira Hætta
      Somby Utsi Sara Buljo Čalbmi Magga Guttorm Šiellá Vuolab Láŧŧe Iđit
      """;
  private static final String STREETS =
      "Storgata Kirkeveien Skolegata Strandveien Bjørkeveien Åsveien Fjellveien Solbakken Elvegata Myrstien";

  private PersonNames() {}

  static String given(Dice dice, boolean male) {
    return dice.pick(male ? MEN : WOMEN);
  }

  static String family(Dice dice) {
    String name = dice.pick(FAMILIES);
    return dice.percent(15) ? dice.pick(FAMILIES) + " " + name : name;
  }

  static String full(Dice dice) {
    return given(dice, dice.percent(35)) + " " + family(dice);
  }

  static String address(Dice dice) {
    return dice.pick(STREETS) + " " + dice.between(1, 120);
  }

  /** No Norwegian subscriber's number starts with 0. */
  static String telephone(Dice dice) {
    return "000" + dice.between(10_000, 99_999);
  }
}
