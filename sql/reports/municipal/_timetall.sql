/*
# For a report that sums the hours of the last day.
warning: >-
  select 'Noen har to løpende tjenester av samme type ved samme enhet, og timene er lagt sammen. Se regelen overlappende-tjenester.'
  where har_doble_timer(:until, :until, :units)
*/
