Minimize
 obj: - 7.5 site1 - 10.25 site2 - 8.5 site3 - 3.75 site4 - 8.25 site5 - 10.5 site6 - 10.25 site7
 - 10.25 site8 - 11.5 site9 - 5.25 site10 - 9.5 site11 - 6.5 site12 - 8.75 site13 - 4.25 site14
 - 9 site15 - 11.25 site16 - 10 site17 - 7.25 site18 - 8.25 site19 - 8.75 site20 - 8.5 site21
 - 8.75 site22 - 9 site23 - 8 site24 - 8 site25 - 6.5 site26 - 9.5 site27 - 6 site28 - 6 site29
 - 10.25 site30 - 8 site31 - 9 site32 - 6.5 site33 - 9.25 site34 - 6 site35 - 5.75 site36
 - 8.25 site37 - 12.25 site38 - 3.5 site39 - 6.5 site40 - 7.5 site41 - 6.5 site42 - 5.75 site43
 - 10 site44 - 8.75 site45 - 8.25 site46 - 8.25 site47 - 6 site48 - 11.25 site49 - 8.75 site50 + [
 + 10 site1 * site18 + 24 site1 * site24 + 28 site1 * site29 + 24 site1 * site33 + 2 site1 * site40
 + 18 site1 * site42 + 14 site2 * site5 + 34 site2 * site11 + 60 site2 * site23 + 36 site2 * site28
 + 54 site2 * site34 + 40 site2 * site37 + 40 site2 * site47 + 38 site3 * site8 + 40 site3 * site10
 + 24 site3 * site21 + 16 site4 * site35 + 18 site4 * site39 + 14 site5 * site11 + 20 site5 * site23
 + 30 site5 * site30 + 18 site5 * site34 + 34 site5 * site37 + 2 site5 * site43 + 26 site5 * site47
 + 6 site5 * site49 + 8 site6 * site8 + 14 site6 * site16 + 62 site6 * site17 + 34 site6 * site22
 + 10 site6 * site26 + 10 site6 * site30 + 54 site6 * site38 + 42 site6 * site49 + 58 site7 * site9
 + 6 site7 * site19 + 18 site7 * site24 + 2 site7 * site42 + 8 site7 * site45 + 18 site8 * site10
 + 14 site8 * site17 + 4 site8 * site21 + 24 site9 * site19 + 12 site9 * site24 + 8 site9 * site45
 + 16 site10 * site21 + 6 site11 * site16 + 44 site11 * site23 + 6 site11 * site28
 + 54 site11 * site34 + 36 site11 * site37 + 4 site11 * site42 + 52 site11 * site47
 + 16 site12 * site13 + 14 site12 * site18 + 4 site12 * site33 + 30 site12 * site40
 + 32 site12 * site44 + 24 site12 * site46 + 8 site13 * site15 + 30 site13 * site18
 + 16 site13 * site27 + 30 site13 * site40 + 2 site13 * site44 + 18 site13 * site46
 + 30 site14 * site41 + 16 site15 * site18 + 62 site15 * site27 + 2 site15 * site29
 + 42 site15 * site31 + 4 site15 * site40 + 30 site16 * site22 + 32 site16 * site30
 + 54 site16 * site38 + 4 site16 * site47 + 46 site16 * site49 + 20 site17 * site22
 + 14 site17 * site26 + 2 site17 * site30 + 34 site17 * site38 + 22 site17 * site49
 + 22 site18 * site27 + 18 site18 * site33 + 34 site18 * site40 + 2 site18 * site46
 + 12 site19 * site41 + 2 site19 * site45 + 4 site20 * site31 + 8 site20 * site50
 + 10 site22 * site30 + 54 site22 * site38 + 32 site22 * site49 + 18 site23 * site28
 + 64 site23 * site34 + 50 site23 * site37 + 52 site23 * site47 + 30 site24 * site29
 + 26 site24 * site42 + 4 site25 * site31 + 2 site26 * site30 + 16 site26 * site43
 + 6 site26 * site49 + 34 site27 * site31 + 8 site27 * site40 + 16 site28 * site34
 + 8 site28 * site37 + 6 site28 * site47 + 2 site29 * site33 + 8 site29 * site42 + 6 site30 * site37
 + 34 site30 * site38 + 2 site30 * site43 + 4 site30 * site47 + 50 site30 * site49
 + 24 site32 * site50 + 12 site33 * site40 + 2 site33 * site42 + 44 site34 * site37
 + 52 site34 * site47 + 26 site35 * site39 + 8 site35 * site44 + 2 site35 * site46
 + 22 site36 * site48 + 50 site37 * site47 + 70 site38 * site49 + 10 site40 * site44
 + 12 site40 * site46 + 10 site43 * site48 + 42 site44 * site46 ] / 2
Subject To
 antennas: + 1 site1 + 1 site2 + 1 site3 + 1 site4 + 1 site5 + 1 site6 + 1 site7 + 1 site8 + 1 site9
 + 1 site10 + 1 site11 + 1 site12 + 1 site13 + 1 site14 + 1 site15 + 1 site16 + 1 site17 + 1 site18
 + 1 site19 + 1 site20 + 1 site21 + 1 site22 + 1 site23 + 1 site24 + 1 site25 + 1 site26 + 1 site27
 + 1 site28 + 1 site29 + 1 site30 + 1 site31 + 1 site32 + 1 site33 + 1 site34 + 1 site35 + 1 site36
 + 1 site37 + 1 site38 + 1 site39 + 1 site40 + 1 site41 + 1 site42 + 1 site43 + 1 site44 + 1 site45
 + 1 site46 + 1 site47 + 1 site48 + 1 site49 + 1 site50 = 25
Bounds
Binaries
 site1 site2 site3 site4 site5 site6 site7 site8 site9 site10 site11 site12 site13 site14 site15
 site16 site17 site18 site19 site20 site21 site22 site23 site24 site25 site26 site27 site28 site29
 site30 site31 site32 site33 site34 site35 site36 site37 site38 site39 site40 site41 site42 site43
 site44 site45 site46 site47 site48 site49 site50
End
