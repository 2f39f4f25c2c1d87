Maximize
 obj: + 71 share1 + 48 share2 + 76 share3 + 69 share4 + 67 share5 + 49 share6 + 72 share7
 + 63 share8 + 51 share9 + 20 share10 + 35 share11 + 63 share12 + 93 share13 + 77 share14
 + 58 share15 + 51 share16 + 100 share17 + 49 share18 + 37 share19 + 32 share20 + 67 share21
 + 94 share22 + 72 share23 + 106 share24 + 34 share25 + 82 share26 + 79 share27 + 73 share28
 + 43 share29 + 28 share30 + [ - 40 share1 * share2 - 40 share1 * share3 - 64 share1 * share4
 - 56 share1 * share5 - 56 share1 * share6 - 24 share1 * share7 - 16 share1 * share8
 - 16 share1 * share9 - 8 share1 * share10 - 8 share1 * share11 - 16 share1 * share12
 - 24 share1 * share13 - 24 share1 * share14 - 16 share1 * share15 - 8 share1 * share16
 - 24 share1 * share17 - 8 share1 * share18 - 8 share1 * share19 - 8 share1 * share20
 - 24 share1 * share21 - 24 share1 * share22 - 16 share1 * share23 - 24 share1 * share24
 - 8 share1 * share25 - 16 share1 * share26 - 24 share1 * share27 - 24 share1 * share28
 - 8 share1 * share29 - 8 share1 * share30 - 20 share2 * share3 - 32 share2 * share4
 - 28 share2 * share5 - 28 share2 * share6 - 12 share2 * share7 - 8 share2 * share8
 - 8 share2 * share9 - 4 share2 * share10 - 4 share2 * share11 - 8 share2 * share12
 - 12 share2 * share13 - 12 share2 * share14 - 8 share2 * share15 - 4 share2 * share16
 - 12 share2 * share17 - 4 share2 * share18 - 4 share2 * share19 - 4 share2 * share20
 - 12 share2 * share21 - 12 share2 * share22 - 8 share2 * share23 - 12 share2 * share24
 - 4 share2 * share25 - 8 share2 * share26 - 12 share2 * share27 - 12 share2 * share28
 - 4 share2 * share29 - 4 share2 * share30 - 36 share3 * share4 - 24 share3 * share5
 - 24 share3 * share6 - 36 share3 * share7 - 24 share3 * share8 - 24 share3 * share9
 - 12 share3 * share10 - 12 share3 * share11 - 24 share3 * share12 - 36 share3 * share13
 - 36 share3 * share14 - 24 share3 * share15 - 12 share3 * share16 - 36 share3 * share17
 - 12 share3 * share18 - 12 share3 * share19 - 12 share3 * share20 - 36 share3 * share21
 - 36 share3 * share22 - 24 share3 * share23 - 36 share3 * share24 - 12 share3 * share25
 - 24 share3 * share26 - 36 share3 * share27 - 36 share3 * share28 - 12 share3 * share29
 - 12 share3 * share30 - 44 share4 * share5 - 44 share4 * share6 - 24 share4 * share7
 - 16 share4 * share8 - 16 share4 * share9 - 8 share4 * share10 - 8 share4 * share11
 - 16 share4 * share12 - 24 share4 * share13 - 24 share4 * share14 - 16 share4 * share15
 - 8 share4 * share16 - 24 share4 * share17 - 8 share4 * share18 - 8 share4 * share19
 - 8 share4 * share20 - 24 share4 * share21 - 24 share4 * share22 - 16 share4 * share23
 - 24 share4 * share24 - 8 share4 * share25 - 16 share4 * share26 - 24 share4 * share27
 - 24 share4 * share28 - 8 share4 * share29 - 8 share4 * share30 - 40 share5 * share6
 - 12 share5 * share7 - 8 share5 * share8 - 8 share5 * share9 - 4 share5 * share10
 - 4 share5 * share11 - 8 share5 * share12 - 12 share5 * share13 - 12 share5 * share14
 - 8 share5 * share15 - 4 share5 * share16 - 12 share5 * share17 - 4 share5 * share18
 - 4 share5 * share19 - 4 share5 * share20 - 12 share5 * share21 - 12 share5 * share22
 - 8 share5 * share23 - 12 share5 * share24 - 4 share5 * share25 - 8 share5 * share26
 - 12 share5 * share27 - 12 share5 * share28 - 4 share5 * share29 - 4 share5 * share30
 - 12 share6 * share7 - 8 share6 * share8 - 8 share6 * share9 - 4 share6 * share10
 - 4 share6 * share11 - 8 share6 * share12 - 12 share6 * share13 - 12 share6 * share14
 - 8 share6 * share15 - 4 share6 * share16 - 12 share6 * share17 - 4 share6 * share18
 - 4 share6 * share19 - 4 share6 * share20 - 12 share6 * share21 - 12 share6 * share22
 - 8 share6 * share23 - 12 share6 * share24 - 4 share6 * share25 - 8 share6 * share26
 - 12 share6 * share27 - 12 share6 * share28 - 4 share6 * share29 - 4 share6 * share30
 - 56 share7 * share8 - 40 share7 * share9 - 44 share7 * share10 - 20 share7 * share11
 - 48 share7 * share12 - 36 share7 * share13 - 36 share7 * share14 - 24 share7 * share15
 - 12 share7 * share16 - 36 share7 * share17 - 12 share7 * share18 - 12 share7 * share19
 - 12 share7 * share20 - 36 share7 * share21 - 36 share7 * share22 - 24 share7 * share23
 - 36 share7 * share24 - 12 share7 * share25 - 24 share7 * share26 - 36 share7 * share27
 - 36 share7 * share28 - 12 share7 * share29 - 12 share7 * share30 - 48 share8 * share9
 - 72 share8 * share10 - 24 share8 * share11 - 64 share8 * share12 - 24 share8 * share13
 - 24 share8 * share14 - 16 share8 * share15 - 8 share8 * share16 - 24 share8 * share17
 - 8 share8 * share18 - 8 share8 * share19 - 8 share8 * share20 - 24 share8 * share21
 - 24 share8 * share22 - 16 share8 * share23 - 24 share8 * share24 - 8 share8 * share25
 - 16 share8 * share26 - 24 share8 * share27 - 24 share8 * share28 - 8 share8 * share29
 - 8 share8 * share30 - 40 share9 * share10 - 16 share9 * share11 - 40 share9 * share12
 - 24 share9 * share13 - 24 share9 * share14 - 16 share9 * share15 - 8 share9 * share16
 - 24 share9 * share17 - 8 share9 * share18 - 8 share9 * share19 - 8 share9 * share20
 - 24 share9 * share21 - 24 share9 * share22 - 16 share9 * share23 - 24 share9 * share24
 - 8 share9 * share25 - 16 share9 * share26 - 24 share9 * share27 - 24 share9 * share28
 - 8 share9 * share29 - 8 share9 * share30 - 20 share10 * share11 - 56 share10 * share12
 - 12 share10 * share13 - 12 share10 * share14 - 8 share10 * share15 - 4 share10 * share16
 - 12 share10 * share17 - 4 share10 * share18 - 4 share10 * share19 - 4 share10 * share20
 - 12 share10 * share21 - 12 share10 * share22 - 8 share10 * share23 - 12 share10 * share24
 - 4 share10 * share25 - 8 share10 * share26 - 12 share10 * share27 - 12 share10 * share28
 - 4 share10 * share29 - 4 share10 * share30 - 20 share11 * share12 - 12 share11 * share13
 - 12 share11 * share14 - 8 share11 * share15 - 4 share11 * share16 - 12 share11 * share17
 - 4 share11 * share18 - 4 share11 * share19 - 4 share11 * share20 - 12 share11 * share21
 - 12 share11 * share22 - 8 share11 * share23 - 12 share11 * share24 - 4 share11 * share25
 - 8 share11 * share26 - 12 share11 * share27 - 12 share11 * share28 - 4 share11 * share29
 - 4 share11 * share30 - 24 share12 * share13 - 24 share12 * share14 - 16 share12 * share15
 - 8 share12 * share16 - 24 share12 * share17 - 8 share12 * share18 - 8 share12 * share19
 - 8 share12 * share20 - 24 share12 * share21 - 24 share12 * share22 - 16 share12 * share23
 - 24 share12 * share24 - 8 share12 * share25 - 16 share12 * share26 - 24 share12 * share27
 - 24 share12 * share28 - 8 share12 * share29 - 8 share12 * share30 - 52 share13 * share14
 - 48 share13 * share15 - 28 share13 * share16 - 60 share13 * share17 - 44 share13 * share18
 - 12 share13 * share19 - 12 share13 * share20 - 36 share13 * share21 - 36 share13 * share22
 - 24 share13 * share23 - 36 share13 * share24 - 12 share13 * share25 - 24 share13 * share26
 - 36 share13 * share27 - 36 share13 * share28 - 12 share13 * share29 - 12 share13 * share30
 - 48 share14 * share15 - 28 share14 * share16 - 60 share14 * share17 - 44 share14 * share18
 - 12 share14 * share19 - 12 share14 * share20 - 36 share14 * share21 - 36 share14 * share22
 - 24 share14 * share23 - 36 share14 * share24 - 12 share14 * share25 - 24 share14 * share26
 - 36 share14 * share27 - 36 share14 * share28 - 12 share14 * share29 - 12 share14 * share30
 - 32 share15 * share16 - 60 share15 * share17 - 56 share15 * share18 - 8 share15 * share19
 - 8 share15 * share20 - 24 share15 * share21 - 24 share15 * share22 - 16 share15 * share23
 - 24 share15 * share24 - 8 share15 * share25 - 16 share15 * share26 - 24 share15 * share27
 - 24 share15 * share28 - 8 share15 * share29 - 8 share15 * share30 - 36 share16 * share17
 - 36 share16 * share18 - 4 share16 * share19 - 4 share16 * share20 - 12 share16 * share21
 - 12 share16 * share22 - 8 share16 * share23 - 12 share16 * share24 - 4 share16 * share25
 - 8 share16 * share26 - 12 share16 * share27 - 12 share16 * share28 - 4 share16 * share29
 - 4 share16 * share30 - 60 share17 * share18 - 12 share17 * share19 - 12 share17 * share20
 - 36 share17 * share21 - 36 share17 * share22 - 24 share17 * share23 - 36 share17 * share24
 - 12 share17 * share25 - 24 share17 * share26 - 36 share17 * share27 - 36 share17 * share28
 - 12 share17 * share29 - 12 share17 * share30 - 4 share18 * share19 - 4 share18 * share20
 - 12 share18 * share21 - 12 share18 * share22 - 8 share18 * share23 - 12 share18 * share24
 - 4 share18 * share25 - 8 share18 * share26 - 12 share18 * share27 - 12 share18 * share28
 - 4 share18 * share29 - 4 share18 * share30 - 36 share19 * share20 - 28 share19 * share21
 - 36 share19 * share22 - 16 share19 * share23 - 36 share19 * share24 - 4 share19 * share25
 - 8 share19 * share26 - 12 share19 * share27 - 12 share19 * share28 - 4 share19 * share29
 - 4 share19 * share30 - 44 share20 * share21 - 60 share20 * share22 - 24 share20 * share23
 - 60 share20 * share24 - 4 share20 * share25 - 8 share20 * share26 - 12 share20 * share27
 - 12 share20 * share28 - 4 share20 * share29 - 4 share20 * share30 - 60 share21 * share22
 - 32 share21 * share23 - 60 share21 * share24 - 12 share21 * share25 - 24 share21 * share26
 - 36 share21 * share27 - 36 share21 * share28 - 12 share21 * share29 - 12 share21 * share30
 - 36 share22 * share23 - 72 share22 * share24 - 12 share22 * share25 - 24 share22 * share26
 - 36 share22 * share27 - 36 share22 * share28 - 12 share22 * share29 - 12 share22 * share30
 - 36 share23 * share24 - 8 share23 * share25 - 16 share23 * share26 - 24 share23 * share27
 - 24 share23 * share28 - 8 share23 * share29 - 8 share23 * share30 - 12 share24 * share25
 - 24 share24 * share26 - 36 share24 * share27 - 36 share24 * share28 - 12 share24 * share29
 - 12 share24 * share30 - 40 share25 * share26 - 60 share25 * share27 - 60 share25 * share28
 - 20 share25 * share29 - 68 share25 * share30 - 48 share26 * share27 - 48 share26 * share28
 - 16 share26 * share29 - 40 share26 * share30 - 72 share27 * share28 - 24 share27 * share29
 - 60 share27 * share30 - 24 share28 * share29 - 60 share28 * share30 - 20 share29 * share30 ] / 2
Subject To
 holdings: + 1 share1 + 1 share2 + 1 share3 + 1 share4 + 1 share5 + 1 share6 + 1 share7 + 1 share8
 + 1 share9 + 1 share10 + 1 share11 + 1 share12 + 1 share13 + 1 share14 + 1 share15 + 1 share16
 + 1 share17 + 1 share18 + 1 share19 + 1 share20 + 1 share21 + 1 share22 + 1 share23 + 1 share24
 + 1 share25 + 1 share26 + 1 share27 + 1 share28 + 1 share29 + 1 share30 = 6
Bounds
Binaries
 share1 share2 share3 share4 share5 share6 share7 share8 share9 share10 share11 share12 share13
 share14 share15 share16 share17 share18 share19 share20 share21 share22 share23 share24 share25
 share26 share27 share28 share29 share30
End
