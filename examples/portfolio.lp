\ Choose among 20 made-up shares: each earns its return, and each pair that moves together costs its
\ covariance. The quadratic part of an LP file is written doubled.
Maximize
 gain:
  + 13 energy1 + 10 energy2 + 14 energy3 + 18 energy4 + 8 energy5
  + 9 health1 + 16 health2 + 9 health3 + 13 health4 + 17 health5
  + 8 metals1 + 16 metals2 + 11 metals3 + 8 metals4 + 9 metals5
  + 14 retail1 + 14 retail2 + 9 retail3 + 11 retail4 + 9 retail5
  + [
  - 14 energy1 * energy2 - 12 energy1 * energy3 - 6 energy1 * energy4 - 14 energy1 * energy5
  - 4 energy1 * health1 + 4 energy1 * health4 - 4 energy1 * metals2 - 6 energy1 * metals4
  + 4 energy1 * retail3 - 14 energy2 * energy3 - 16 energy2 * energy4 - 6 energy2 * energy5
  - 4 energy2 * metals5 - 2 energy2 * retail1 - 6 energy3 * energy4 - 6 energy3 * energy5
  - 2 energy3 * health2 + 2 energy3 * health3 + 4 energy3 * metals1 - 12 energy4 * energy5
  + 6 energy4 * health2 + 2 energy4 * metals5 + 2 energy5 * health5 - 4 energy5 * retail5
  - 8 health1 * health2 - 8 health1 * health3 - 16 health1 * health4 - 8 health1 * health5
  + 4 health1 * metals1 - 2 health1 * metals2 + 2 health1 * metals3 + 4 health1 * retail2
  - 12 health2 * health3 - 16 health2 * health4 - 14 health2 * health5 + 6 health2 * metals3
  - 4 health2 * metals5 + 4 health2 * retail2 - 6 health2 * retail3 - 10 health3 * health4
  - 14 health3 * health5 - 4 health3 * metals1 - 2 health3 * metals3 + 2 health3 * retail2
  - 6 health4 * health5 + 6 health4 * metals1 - 6 health4 * metals5 - 2 health5 * metals4
  - 16 metals1 * metals2 - 8 metals1 * metals3 - 14 metals1 * metals4 - 8 metals1 * metals5
  - 10 metals2 * metals3 - 16 metals2 * metals4 - 6 metals2 * metals5 + 4 metals2 * retail4
  - 12 metals3 * metals4 - 16 metals3 * metals5 - 8 metals4 * metals5 + 6 metals4 * retail5
  + 2 metals5 * retail4 - 8 retail1 * retail2 - 12 retail1 * retail3 - 8 retail1 * retail4
  - 12 retail1 * retail5 - 16 retail2 * retail3 - 10 retail2 * retail4 - 6 retail2 * retail5
  - 16 retail3 * retail4 - 12 retail3 * retail5 - 12 retail4 * retail5
  ] / 2
Subject To
Binary
  energy1 energy2 energy3 energy4 energy5 health1 health2 health3 health4 health5
  metals1 metals2 metals3 metals4 metals5 retail1 retail2 retail3 retail4 retail5
End
