-- For docs/views.md: the words on the views and functions that code creates, and that so have no comment in sql/.

-- The id, patient, unit, date and status of every row in every table but the registers, drafts too.
create view alle_rader
-- The units where each patient has any row, which is what makes the patient theirs, with that row's days.
create view pasient_enhet
-- Each change to a coercion row, with the whole row as JSON before and after, and the columns that changed.
create view tidligere_verdi
-- Each code that is in none of its column's lists.
create view ukjent_kode
-- Each local code that is mapped to no official one.
create view lokal_kode_uten_offisiell
-- Each code that had ended, or not begun, on its row's date.
create view kode_utenfor_gyldighet
-- Each reference to a row that does not exist.
create view ukjent_referanse
-- Each end that lies before its start.
create view slutt_for_start
-- The approved rows with a date that cannot be right.
create view urimelig_dato
-- The rows whose status is no known code, and which therefore count as drafts.
create view rad_med_ukjent_status
-- The rows beneath a withdrawn one. Only a user whose access has no limits gets them.
create view under_trukket_rad
-- Has rows when anything at all is stored.
create view noe_lagret
-- The user's units; null for one who has them all.
create function brukers_enheter
-- Those of the user's units that have always been theirs.
create function brukers_faste_enheter
-- Those of the user's units that have been theirs only part of the time.
create function brukers_skiftende_enheter
-- For `innenfor`: the days of each unit that has been the user's only part of the time.
create function brukers_dager
-- The patients that the user is limited to; null without such a limit.
create function brukers_pasienter
-- Whether the user has every unit.
create function ser_alle_enheter
-- Whether the user is not limited to named patients.
create function ser_alle_pasienter
-- Whether the user has every unit and every patient.
create function ser_alle
-- Whether a unit is, or has been, the user's.
create function ser_enhet
-- Whether the user may see who the patients are.
create function ser_personer
-- Whether the query gets the rows that patients have blocked.
create function ser_sperret
-- Whether the query gets the rows that were removed by editing (status 81).
create function ser_redigert_bort
-- The Norwegian public holidays from 1950 to 2149 that fall on Monday to Friday, in order.
create function helligdager
