Minimize
 obj: + 0 unit1_site1 + 0 unit1_site2 + 0 unit1_site3 + 0 unit1_site4 + 0 unit1_site5
 + 0 unit1_site6 + 0 unit1_site7 + 0 unit1_site8 + 0 unit1_site9 + 0 unit2_site1 + 0 unit2_site2
 + 0 unit2_site3 + 0 unit2_site4 + 0 unit2_site5 + 0 unit2_site6 + 0 unit2_site7 + 0 unit2_site8
 + 0 unit2_site9 + 0 unit3_site1 + 0 unit3_site2 + 0 unit3_site3 + 0 unit3_site4 + 0 unit3_site5
 + 0 unit3_site6 + 0 unit3_site7 + 0 unit3_site8 + 0 unit3_site9 + 0 unit4_site1 + 0 unit4_site2
 + 0 unit4_site3 + 0 unit4_site4 + 0 unit4_site5 + 0 unit4_site6 + 0 unit4_site7 + 0 unit4_site8
 + 0 unit4_site9 + 0 unit5_site1 + 0 unit5_site2 + 0 unit5_site3 + 0 unit5_site4 + 0 unit5_site5
 + 0 unit5_site6 + 0 unit5_site7 + 0 unit5_site8 + 0 unit5_site9 + 0 unit6_site1 + 0 unit6_site2
 + 0 unit6_site3 + 0 unit6_site4 + 0 unit6_site5 + 0 unit6_site6 + 0 unit6_site7 + 0 unit6_site8
 + 0 unit6_site9 + 0 unit7_site1 + 0 unit7_site2 + 0 unit7_site3 + 0 unit7_site4 + 0 unit7_site5
 + 0 unit7_site6 + 0 unit7_site7 + 0 unit7_site8 + 0 unit7_site9 + 0 unit8_site1 + 0 unit8_site2
 + 0 unit8_site3 + 0 unit8_site4 + 0 unit8_site5 + 0 unit8_site6 + 0 unit8_site7 + 0 unit8_site8
 + 0 unit8_site9 + 0 unit9_site1 + 0 unit9_site2 + 0 unit9_site3 + 0 unit9_site4 + 0 unit9_site5
 + 0 unit9_site6 + 0 unit9_site7 + 0 unit9_site8 + 0 unit9_site9 + [ + 8 unit1_site1 * unit3_site2
 + 16 unit1_site1 * unit3_site3 + 8 unit1_site1 * unit3_site4 + 16 unit1_site1 * unit3_site5
 + 24 unit1_site1 * unit3_site6 + 16 unit1_site1 * unit3_site7 + 24 unit1_site1 * unit3_site8
 + 32 unit1_site1 * unit3_site9 + 14 unit1_site1 * unit5_site2 + 28 unit1_site1 * unit5_site3
 + 14 unit1_site1 * unit5_site4 + 28 unit1_site1 * unit5_site5 + 42 unit1_site1 * unit5_site6
 + 28 unit1_site1 * unit5_site7 + 42 unit1_site1 * unit5_site8 + 56 unit1_site1 * unit5_site9
 + 12 unit1_site1 * unit7_site2 + 24 unit1_site1 * unit7_site3 + 12 unit1_site1 * unit7_site4
 + 24 unit1_site1 * unit7_site5 + 36 unit1_site1 * unit7_site6 + 24 unit1_site1 * unit7_site7
 + 36 unit1_site1 * unit7_site8 + 48 unit1_site1 * unit7_site9 + 6 unit1_site1 * unit8_site2
 + 12 unit1_site1 * unit8_site3 + 6 unit1_site1 * unit8_site4 + 12 unit1_site1 * unit8_site5
 + 18 unit1_site1 * unit8_site6 + 12 unit1_site1 * unit8_site7 + 18 unit1_site1 * unit8_site8
 + 24 unit1_site1 * unit8_site9 + 12 unit1_site1 * unit9_site2 + 24 unit1_site1 * unit9_site3
 + 12 unit1_site1 * unit9_site4 + 24 unit1_site1 * unit9_site5 + 36 unit1_site1 * unit9_site6
 + 24 unit1_site1 * unit9_site7 + 36 unit1_site1 * unit9_site8 + 48 unit1_site1 * unit9_site9
 + 8 unit1_site2 * unit3_site1 + 8 unit1_site2 * unit3_site3 + 16 unit1_site2 * unit3_site4
 + 8 unit1_site2 * unit3_site5 + 16 unit1_site2 * unit3_site6 + 24 unit1_site2 * unit3_site7
 + 16 unit1_site2 * unit3_site8 + 24 unit1_site2 * unit3_site9 + 14 unit1_site2 * unit5_site1
 + 14 unit1_site2 * unit5_site3 + 28 unit1_site2 * unit5_site4 + 14 unit1_site2 * unit5_site5
 + 28 unit1_site2 * unit5_site6 + 42 unit1_site2 * unit5_site7 + 28 unit1_site2 * unit5_site8
 + 42 unit1_site2 * unit5_site9 + 12 unit1_site2 * unit7_site1 + 12 unit1_site2 * unit7_site3
 + 24 unit1_site2 * unit7_site4 + 12 unit1_site2 * unit7_site5 + 24 unit1_site2 * unit7_site6
 + 36 unit1_site2 * unit7_site7 + 24 unit1_site2 * unit7_site8 + 36 unit1_site2 * unit7_site9
 + 6 unit1_site2 * unit8_site1 + 6 unit1_site2 * unit8_site3 + 12 unit1_site2 * unit8_site4
 + 6 unit1_site2 * unit8_site5 + 12 unit1_site2 * unit8_site6 + 18 unit1_site2 * unit8_site7
 + 12 unit1_site2 * unit8_site8 + 18 unit1_site2 * unit8_site9 + 12 unit1_site2 * unit9_site1
 + 12 unit1_site2 * unit9_site3 + 24 unit1_site2 * unit9_site4 + 12 unit1_site2 * unit9_site5
 + 24 unit1_site2 * unit9_site6 + 36 unit1_site2 * unit9_site7 + 24 unit1_site2 * unit9_site8
 + 36 unit1_site2 * unit9_site9 + 16 unit1_site3 * unit3_site1 + 8 unit1_site3 * unit3_site2
 + 24 unit1_site3 * unit3_site4 + 16 unit1_site3 * unit3_site5 + 8 unit1_site3 * unit3_site6
 + 32 unit1_site3 * unit3_site7 + 24 unit1_site3 * unit3_site8 + 16 unit1_site3 * unit3_site9
 + 28 unit1_site3 * unit5_site1 + 14 unit1_site3 * unit5_site2 + 42 unit1_site3 * unit5_site4
 + 28 unit1_site3 * unit5_site5 + 14 unit1_site3 * unit5_site6 + 56 unit1_site3 * unit5_site7
 + 42 unit1_site3 * unit5_site8 + 28 unit1_site3 * unit5_site9 + 24 unit1_site3 * unit7_site1
 + 12 unit1_site3 * unit7_site2 + 36 unit1_site3 * unit7_site4 + 24 unit1_site3 * unit7_site5
 + 12 unit1_site3 * unit7_site6 + 48 unit1_site3 * unit7_site7 + 36 unit1_site3 * unit7_site8
 + 24 unit1_site3 * unit7_site9 + 12 unit1_site3 * unit8_site1 + 6 unit1_site3 * unit8_site2
 + 18 unit1_site3 * unit8_site4 + 12 unit1_site3 * unit8_site5 + 6 unit1_site3 * unit8_site6
 + 24 unit1_site3 * unit8_site7 + 18 unit1_site3 * unit8_site8 + 12 unit1_site3 * unit8_site9
 + 24 unit1_site3 * unit9_site1 + 12 unit1_site3 * unit9_site2 + 36 unit1_site3 * unit9_site4
 + 24 unit1_site3 * unit9_site5 + 12 unit1_site3 * unit9_site6 + 48 unit1_site3 * unit9_site7
 + 36 unit1_site3 * unit9_site8 + 24 unit1_site3 * unit9_site9 + 8 unit1_site4 * unit3_site1
 + 16 unit1_site4 * unit3_site2 + 24 unit1_site4 * unit3_site3 + 8 unit1_site4 * unit3_site5
 + 16 unit1_site4 * unit3_site6 + 8 unit1_site4 * unit3_site7 + 16 unit1_site4 * unit3_site8
 + 24 unit1_site4 * unit3_site9 + 14 unit1_site4 * unit5_site1 + 28 unit1_site4 * unit5_site2
 + 42 unit1_site4 * unit5_site3 + 14 unit1_site4 * unit5_site5 + 28 unit1_site4 * unit5_site6
 + 14 unit1_site4 * unit5_site7 + 28 unit1_site4 * unit5_site8 + 42 unit1_site4 * unit5_site9
 + 12 unit1_site4 * unit7_site1 + 24 unit1_site4 * unit7_site2 + 36 unit1_site4 * unit7_site3
 + 12 unit1_site4 * unit7_site5 + 24 unit1_site4 * unit7_site6 + 12 unit1_site4 * unit7_site7
 + 24 unit1_site4 * unit7_site8 + 36 unit1_site4 * unit7_site9 + 6 unit1_site4 * unit8_site1
 + 12 unit1_site4 * unit8_site2 + 18 unit1_site4 * unit8_site3 + 6 unit1_site4 * unit8_site5
 + 12 unit1_site4 * unit8_site6 + 6 unit1_site4 * unit8_site7 + 12 unit1_site4 * unit8_site8
 + 18 unit1_site4 * unit8_site9 + 12 unit1_site4 * unit9_site1 + 24 unit1_site4 * unit9_site2
 + 36 unit1_site4 * unit9_site3 + 12 unit1_site4 * unit9_site5 + 24 unit1_site4 * unit9_site6
 + 12 unit1_site4 * unit9_site7 + 24 unit1_site4 * unit9_site8 + 36 unit1_site4 * unit9_site9
 + 16 unit1_site5 * unit3_site1 + 8 unit1_site5 * unit3_site2 + 16 unit1_site5 * unit3_site3
 + 8 unit1_site5 * unit3_site4 + 8 unit1_site5 * unit3_site6 + 16 unit1_site5 * unit3_site7
 + 8 unit1_site5 * unit3_site8 + 16 unit1_site5 * unit3_site9 + 28 unit1_site5 * unit5_site1
 + 14 unit1_site5 * unit5_site2 + 28 unit1_site5 * unit5_site3 + 14 unit1_site5 * unit5_site4
 + 14 unit1_site5 * unit5_site6 + 28 unit1_site5 * unit5_site7 + 14 unit1_site5 * unit5_site8
 + 28 unit1_site5 * unit5_site9 + 24 unit1_site5 * unit7_site1 + 12 unit1_site5 * unit7_site2
 + 24 unit1_site5 * unit7_site3 + 12 unit1_site5 * unit7_site4 + 12 unit1_site5 * unit7_site6
 + 24 unit1_site5 * unit7_site7 + 12 unit1_site5 * unit7_site8 + 24 unit1_site5 * unit7_site9
 + 12 unit1_site5 * unit8_site1 + 6 unit1_site5 * unit8_site2 + 12 unit1_site5 * unit8_site3
 + 6 unit1_site5 * unit8_site4 + 6 unit1_site5 * unit8_site6 + 12 unit1_site5 * unit8_site7
 + 6 unit1_site5 * unit8_site8 + 12 unit1_site5 * unit8_site9 + 24 unit1_site5 * unit9_site1
 + 12 unit1_site5 * unit9_site2 + 24 unit1_site5 * unit9_site3 + 12 unit1_site5 * unit9_site4
 + 12 unit1_site5 * unit9_site6 + 24 unit1_site5 * unit9_site7 + 12 unit1_site5 * unit9_site8
 + 24 unit1_site5 * unit9_site9 + 24 unit1_site6 * unit3_site1 + 16 unit1_site6 * unit3_site2
 + 8 unit1_site6 * unit3_site3 + 16 unit1_site6 * unit3_site4 + 8 unit1_site6 * unit3_site5
 + 24 unit1_site6 * unit3_site7 + 16 unit1_site6 * unit3_site8 + 8 unit1_site6 * unit3_site9
 + 42 unit1_site6 * unit5_site1 + 28 unit1_site6 * unit5_site2 + 14 unit1_site6 * unit5_site3
 + 28 unit1_site6 * unit5_site4 + 14 unit1_site6 * unit5_site5 + 42 unit1_site6 * unit5_site7
 + 28 unit1_site6 * unit5_site8 + 14 unit1_site6 * unit5_site9 + 36 unit1_site6 * unit7_site1
 + 24 unit1_site6 * unit7_site2 + 12 unit1_site6 * unit7_site3 + 24 unit1_site6 * unit7_site4
 + 12 unit1_site6 * unit7_site5 + 36 unit1_site6 * unit7_site7 + 24 unit1_site6 * unit7_site8
 + 12 unit1_site6 * unit7_site9 + 18 unit1_site6 * unit8_site1 + 12 unit1_site6 * unit8_site2
 + 6 unit1_site6 * unit8_site3 + 12 unit1_site6 * unit8_site4 + 6 unit1_site6 * unit8_site5
 + 18 unit1_site6 * unit8_site7 + 12 unit1_site6 * unit8_site8 + 6 unit1_site6 * unit8_site9
 + 36 unit1_site6 * unit9_site1 + 24 unit1_site6 * unit9_site2 + 12 unit1_site6 * unit9_site3
 + 24 unit1_site6 * unit9_site4 + 12 unit1_site6 * unit9_site5 + 36 unit1_site6 * unit9_site7
 + 24 unit1_site6 * unit9_site8 + 12 unit1_site6 * unit9_site9 + 16 unit1_site7 * unit3_site1
 + 24 unit1_site7 * unit3_site2 + 32 unit1_site7 * unit3_site3 + 8 unit1_site7 * unit3_site4
 + 16 unit1_site7 * unit3_site5 + 24 unit1_site7 * unit3_site6 + 8 unit1_site7 * unit3_site8
 + 16 unit1_site7 * unit3_site9 + 28 unit1_site7 * unit5_site1 + 42 unit1_site7 * unit5_site2
 + 56 unit1_site7 * unit5_site3 + 14 unit1_site7 * unit5_site4 + 28 unit1_site7 * unit5_site5
 + 42 unit1_site7 * unit5_site6 + 14 unit1_site7 * unit5_site8 + 28 unit1_site7 * unit5_site9
 + 24 unit1_site7 * unit7_site1 + 36 unit1_site7 * unit7_site2 + 48 unit1_site7 * unit7_site3
 + 12 unit1_site7 * unit7_site4 + 24 unit1_site7 * unit7_site5 + 36 unit1_site7 * unit7_site6
 + 12 unit1_site7 * unit7_site8 + 24 unit1_site7 * unit7_site9 + 12 unit1_site7 * unit8_site1
 + 18 unit1_site7 * unit8_site2 + 24 unit1_site7 * unit8_site3 + 6 unit1_site7 * unit8_site4
 + 12 unit1_site7 * unit8_site5 + 18 unit1_site7 * unit8_site6 + 6 unit1_site7 * unit8_site8
 + 12 unit1_site7 * unit8_site9 + 24 unit1_site7 * unit9_site1 + 36 unit1_site7 * unit9_site2
 + 48 unit1_site7 * unit9_site3 + 12 unit1_site7 * unit9_site4 + 24 unit1_site7 * unit9_site5
 + 36 unit1_site7 * unit9_site6 + 12 unit1_site7 * unit9_site8 + 24 unit1_site7 * unit9_site9
 + 24 unit1_site8 * unit3_site1 + 16 unit1_site8 * unit3_site2 + 24 unit1_site8 * unit3_site3
 + 16 unit1_site8 * unit3_site4 + 8 unit1_site8 * unit3_site5 + 16 unit1_site8 * unit3_site6
 + 8 unit1_site8 * unit3_site7 + 8 unit1_site8 * unit3_site9 + 42 unit1_site8 * unit5_site1
 + 28 unit1_site8 * unit5_site2 + 42 unit1_site8 * unit5_site3 + 28 unit1_site8 * unit5_site4
 + 14 unit1_site8 * unit5_site5 + 28 unit1_site8 * unit5_site6 + 14 unit1_site8 * unit5_site7
 + 14 unit1_site8 * unit5_site9 + 36 unit1_site8 * unit7_site1 + 24 unit1_site8 * unit7_site2
 + 36 unit1_site8 * unit7_site3 + 24 unit1_site8 * unit7_site4 + 12 unit1_site8 * unit7_site5
 + 24 unit1_site8 * unit7_site6 + 12 unit1_site8 * unit7_site7 + 12 unit1_site8 * unit7_site9
 + 18 unit1_site8 * unit8_site1 + 12 unit1_site8 * unit8_site2 + 18 unit1_site8 * unit8_site3
 + 12 unit1_site8 * unit8_site4 + 6 unit1_site8 * unit8_site5 + 12 unit1_site8 * unit8_site6
 + 6 unit1_site8 * unit8_site7 + 6 unit1_site8 * unit8_site9 + 36 unit1_site8 * unit9_site1
 + 24 unit1_site8 * unit9_site2 + 36 unit1_site8 * unit9_site3 + 24 unit1_site8 * unit9_site4
 + 12 unit1_site8 * unit9_site5 + 24 unit1_site8 * unit9_site6 + 12 unit1_site8 * unit9_site7
 + 12 unit1_site8 * unit9_site9 + 32 unit1_site9 * unit3_site1 + 24 unit1_site9 * unit3_site2
 + 16 unit1_site9 * unit3_site3 + 24 unit1_site9 * unit3_site4 + 16 unit1_site9 * unit3_site5
 + 8 unit1_site9 * unit3_site6 + 16 unit1_site9 * unit3_site7 + 8 unit1_site9 * unit3_site8
 + 56 unit1_site9 * unit5_site1 + 42 unit1_site9 * unit5_site2 + 28 unit1_site9 * unit5_site3
 + 42 unit1_site9 * unit5_site4 + 28 unit1_site9 * unit5_site5 + 14 unit1_site9 * unit5_site6
 + 28 unit1_site9 * unit5_site7 + 14 unit1_site9 * unit5_site8 + 48 unit1_site9 * unit7_site1
 + 36 unit1_site9 * unit7_site2 + 24 unit1_site9 * unit7_site3 + 36 unit1_site9 * unit7_site4
 + 24 unit1_site9 * unit7_site5 + 12 unit1_site9 * unit7_site6 + 24 unit1_site9 * unit7_site7
 + 12 unit1_site9 * unit7_site8 + 24 unit1_site9 * unit8_site1 + 18 unit1_site9 * unit8_site2
 + 12 unit1_site9 * unit8_site3 + 18 unit1_site9 * unit8_site4 + 12 unit1_site9 * unit8_site5
 + 6 unit1_site9 * unit8_site6 + 12 unit1_site9 * unit8_site7 + 6 unit1_site9 * unit8_site8
 + 48 unit1_site9 * unit9_site1 + 36 unit1_site9 * unit9_site2 + 24 unit1_site9 * unit9_site3
 + 36 unit1_site9 * unit9_site4 + 24 unit1_site9 * unit9_site5 + 12 unit1_site9 * unit9_site6
 + 24 unit1_site9 * unit9_site7 + 12 unit1_site9 * unit9_site8 + 16 unit2_site1 * unit4_site2
 + 32 unit2_site1 * unit4_site3 + 16 unit2_site1 * unit4_site4 + 32 unit2_site1 * unit4_site5
 + 48 unit2_site1 * unit4_site6 + 32 unit2_site1 * unit4_site7 + 48 unit2_site1 * unit4_site8
 + 64 unit2_site1 * unit4_site9 + 14 unit2_site1 * unit7_site2 + 28 unit2_site1 * unit7_site3
 + 14 unit2_site1 * unit7_site4 + 28 unit2_site1 * unit7_site5 + 42 unit2_site1 * unit7_site6
 + 28 unit2_site1 * unit7_site7 + 42 unit2_site1 * unit7_site8 + 56 unit2_site1 * unit7_site9
 + 10 unit2_site1 * unit8_site2 + 20 unit2_site1 * unit8_site3 + 10 unit2_site1 * unit8_site4
 + 20 unit2_site1 * unit8_site5 + 30 unit2_site1 * unit8_site6 + 20 unit2_site1 * unit8_site7
 + 30 unit2_site1 * unit8_site8 + 40 unit2_site1 * unit8_site9 + 16 unit2_site2 * unit4_site1
 + 16 unit2_site2 * unit4_site3 + 32 unit2_site2 * unit4_site4 + 16 unit2_site2 * unit4_site5
 + 32 unit2_site2 * unit4_site6 + 48 unit2_site2 * unit4_site7 + 32 unit2_site2 * unit4_site8
 + 48 unit2_site2 * unit4_site9 + 14 unit2_site2 * unit7_site1 + 14 unit2_site2 * unit7_site3
 + 28 unit2_site2 * unit7_site4 + 14 unit2_site2 * unit7_site5 + 28 unit2_site2 * unit7_site6
 + 42 unit2_site2 * unit7_site7 + 28 unit2_site2 * unit7_site8 + 42 unit2_site2 * unit7_site9
 + 10 unit2_site2 * unit8_site1 + 10 unit2_site2 * unit8_site3 + 20 unit2_site2 * unit8_site4
 + 10 unit2_site2 * unit8_site5 + 20 unit2_site2 * unit8_site6 + 30 unit2_site2 * unit8_site7
 + 20 unit2_site2 * unit8_site8 + 30 unit2_site2 * unit8_site9 + 32 unit2_site3 * unit4_site1
 + 16 unit2_site3 * unit4_site2 + 48 unit2_site3 * unit4_site4 + 32 unit2_site3 * unit4_site5
 + 16 unit2_site3 * unit4_site6 + 64 unit2_site3 * unit4_site7 + 48 unit2_site3 * unit4_site8
 + 32 unit2_site3 * unit4_site9 + 28 unit2_site3 * unit7_site1 + 14 unit2_site3 * unit7_site2
 + 42 unit2_site3 * unit7_site4 + 28 unit2_site3 * unit7_site5 + 14 unit2_site3 * unit7_site6
 + 56 unit2_site3 * unit7_site7 + 42 unit2_site3 * unit7_site8 + 28 unit2_site3 * unit7_site9
 + 20 unit2_site3 * unit8_site1 + 10 unit2_site3 * unit8_site2 + 30 unit2_site3 * unit8_site4
 + 20 unit2_site3 * unit8_site5 + 10 unit2_site3 * unit8_site6 + 40 unit2_site3 * unit8_site7
 + 30 unit2_site3 * unit8_site8 + 20 unit2_site3 * unit8_site9 + 16 unit2_site4 * unit4_site1
 + 32 unit2_site4 * unit4_site2 + 48 unit2_site4 * unit4_site3 + 16 unit2_site4 * unit4_site5
 + 32 unit2_site4 * unit4_site6 + 16 unit2_site4 * unit4_site7 + 32 unit2_site4 * unit4_site8
 + 48 unit2_site4 * unit4_site9 + 14 unit2_site4 * unit7_site1 + 28 unit2_site4 * unit7_site2
 + 42 unit2_site4 * unit7_site3 + 14 unit2_site4 * unit7_site5 + 28 unit2_site4 * unit7_site6
 + 14 unit2_site4 * unit7_site7 + 28 unit2_site4 * unit7_site8 + 42 unit2_site4 * unit7_site9
 + 10 unit2_site4 * unit8_site1 + 20 unit2_site4 * unit8_site2 + 30 unit2_site4 * unit8_site3
 + 10 unit2_site4 * unit8_site5 + 20 unit2_site4 * unit8_site6 + 10 unit2_site4 * unit8_site7
 + 20 unit2_site4 * unit8_site8 + 30 unit2_site4 * unit8_site9 + 32 unit2_site5 * unit4_site1
 + 16 unit2_site5 * unit4_site2 + 32 unit2_site5 * unit4_site3 + 16 unit2_site5 * unit4_site4
 + 16 unit2_site5 * unit4_site6 + 32 unit2_site5 * unit4_site7 + 16 unit2_site5 * unit4_site8
 + 32 unit2_site5 * unit4_site9 + 28 unit2_site5 * unit7_site1 + 14 unit2_site5 * unit7_site2
 + 28 unit2_site5 * unit7_site3 + 14 unit2_site5 * unit7_site4 + 14 unit2_site5 * unit7_site6
 + 28 unit2_site5 * unit7_site7 + 14 unit2_site5 * unit7_site8 + 28 unit2_site5 * unit7_site9
 + 20 unit2_site5 * unit8_site1 + 10 unit2_site5 * unit8_site2 + 20 unit2_site5 * unit8_site3
 + 10 unit2_site5 * unit8_site4 + 10 unit2_site5 * unit8_site6 + 20 unit2_site5 * unit8_site7
 + 10 unit2_site5 * unit8_site8 + 20 unit2_site5 * unit8_site9 + 48 unit2_site6 * unit4_site1
 + 32 unit2_site6 * unit4_site2 + 16 unit2_site6 * unit4_site3 + 32 unit2_site6 * unit4_site4
 + 16 unit2_site6 * unit4_site5 + 48 unit2_site6 * unit4_site7 + 32 unit2_site6 * unit4_site8
 + 16 unit2_site6 * unit4_site9 + 42 unit2_site6 * unit7_site1 + 28 unit2_site6 * unit7_site2
 + 14 unit2_site6 * unit7_site3 + 28 unit2_site6 * unit7_site4 + 14 unit2_site6 * unit7_site5
 + 42 unit2_site6 * unit7_site7 + 28 unit2_site6 * unit7_site8 + 14 unit2_site6 * unit7_site9
 + 30 unit2_site6 * unit8_site1 + 20 unit2_site6 * unit8_site2 + 10 unit2_site6 * unit8_site3
 + 20 unit2_site6 * unit8_site4 + 10 unit2_site6 * unit8_site5 + 30 unit2_site6 * unit8_site7
 + 20 unit2_site6 * unit8_site8 + 10 unit2_site6 * unit8_site9 + 32 unit2_site7 * unit4_site1
 + 48 unit2_site7 * unit4_site2 + 64 unit2_site7 * unit4_site3 + 16 unit2_site7 * unit4_site4
 + 32 unit2_site7 * unit4_site5 + 48 unit2_site7 * unit4_site6 + 16 unit2_site7 * unit4_site8
 + 32 unit2_site7 * unit4_site9 + 28 unit2_site7 * unit7_site1 + 42 unit2_site7 * unit7_site2
 + 56 unit2_site7 * unit7_site3 + 14 unit2_site7 * unit7_site4 + 28 unit2_site7 * unit7_site5
 + 42 unit2_site7 * unit7_site6 + 14 unit2_site7 * unit7_site8 + 28 unit2_site7 * unit7_site9
 + 20 unit2_site7 * unit8_site1 + 30 unit2_site7 * unit8_site2 + 40 unit2_site7 * unit8_site3
 + 10 unit2_site7 * unit8_site4 + 20 unit2_site7 * unit8_site5 + 30 unit2_site7 * unit8_site6
 + 10 unit2_site7 * unit8_site8 + 20 unit2_site7 * unit8_site9 + 48 unit2_site8 * unit4_site1
 + 32 unit2_site8 * unit4_site2 + 48 unit2_site8 * unit4_site3 + 32 unit2_site8 * unit4_site4
 + 16 unit2_site8 * unit4_site5 + 32 unit2_site8 * unit4_site6 + 16 unit2_site8 * unit4_site7
 + 16 unit2_site8 * unit4_site9 + 42 unit2_site8 * unit7_site1 + 28 unit2_site8 * unit7_site2
 + 42 unit2_site8 * unit7_site3 + 28 unit2_site8 * unit7_site4 + 14 unit2_site8 * unit7_site5
 + 28 unit2_site8 * unit7_site6 + 14 unit2_site8 * unit7_site7 + 14 unit2_site8 * unit7_site9
 + 30 unit2_site8 * unit8_site1 + 20 unit2_site8 * unit8_site2 + 30 unit2_site8 * unit8_site3
 + 20 unit2_site8 * unit8_site4 + 10 unit2_site8 * unit8_site5 + 20 unit2_site8 * unit8_site6
 + 10 unit2_site8 * unit8_site7 + 10 unit2_site8 * unit8_site9 + 64 unit2_site9 * unit4_site1
 + 48 unit2_site9 * unit4_site2 + 32 unit2_site9 * unit4_site3 + 48 unit2_site9 * unit4_site4
 + 32 unit2_site9 * unit4_site5 + 16 unit2_site9 * unit4_site6 + 32 unit2_site9 * unit4_site7
 + 16 unit2_site9 * unit4_site8 + 56 unit2_site9 * unit7_site1 + 42 unit2_site9 * unit7_site2
 + 28 unit2_site9 * unit7_site3 + 42 unit2_site9 * unit7_site4 + 28 unit2_site9 * unit7_site5
 + 14 unit2_site9 * unit7_site6 + 28 unit2_site9 * unit7_site7 + 14 unit2_site9 * unit7_site8
 + 40 unit2_site9 * unit8_site1 + 30 unit2_site9 * unit8_site2 + 20 unit2_site9 * unit8_site3
 + 30 unit2_site9 * unit8_site4 + 20 unit2_site9 * unit8_site5 + 10 unit2_site9 * unit8_site6
 + 20 unit2_site9 * unit8_site7 + 10 unit2_site9 * unit8_site8 + 14 unit3_site1 * unit6_site2
 + 28 unit3_site1 * unit6_site3 + 14 unit3_site1 * unit6_site4 + 28 unit3_site1 * unit6_site5
 + 42 unit3_site1 * unit6_site6 + 28 unit3_site1 * unit6_site7 + 42 unit3_site1 * unit6_site8
 + 56 unit3_site1 * unit6_site9 + 18 unit3_site1 * unit7_site2 + 36 unit3_site1 * unit7_site3
 + 18 unit3_site1 * unit7_site4 + 36 unit3_site1 * unit7_site5 + 54 unit3_site1 * unit7_site6
 + 36 unit3_site1 * unit7_site7 + 54 unit3_site1 * unit7_site8 + 72 unit3_site1 * unit7_site9
 + 14 unit3_site1 * unit8_site2 + 28 unit3_site1 * unit8_site3 + 14 unit3_site1 * unit8_site4
 + 28 unit3_site1 * unit8_site5 + 42 unit3_site1 * unit8_site6 + 28 unit3_site1 * unit8_site7
 + 42 unit3_site1 * unit8_site8 + 56 unit3_site1 * unit8_site9 + 10 unit3_site1 * unit9_site2
 + 20 unit3_site1 * unit9_site3 + 10 unit3_site1 * unit9_site4 + 20 unit3_site1 * unit9_site5
 + 30 unit3_site1 * unit9_site6 + 20 unit3_site1 * unit9_site7 + 30 unit3_site1 * unit9_site8
 + 40 unit3_site1 * unit9_site9 + 14 unit3_site2 * unit6_site1 + 14 unit3_site2 * unit6_site3
 + 28 unit3_site2 * unit6_site4 + 14 unit3_site2 * unit6_site5 + 28 unit3_site2 * unit6_site6
 + 42 unit3_site2 * unit6_site7 + 28 unit3_site2 * unit6_site8 + 42 unit3_site2 * unit6_site9
 + 18 unit3_site2 * unit7_site1 + 18 unit3_site2 * unit7_site3 + 36 unit3_site2 * unit7_site4
 + 18 unit3_site2 * unit7_site5 + 36 unit3_site2 * unit7_site6 + 54 unit3_site2 * unit7_site7
 + 36 unit3_site2 * unit7_site8 + 54 unit3_site2 * unit7_site9 + 14 unit3_site2 * unit8_site1
 + 14 unit3_site2 * unit8_site3 + 28 unit3_site2 * unit8_site4 + 14 unit3_site2 * unit8_site5
 + 28 unit3_site2 * unit8_site6 + 42 unit3_site2 * unit8_site7 + 28 unit3_site2 * unit8_site8
 + 42 unit3_site2 * unit8_site9 + 10 unit3_site2 * unit9_site1 + 10 unit3_site2 * unit9_site3
 + 20 unit3_site2 * unit9_site4 + 10 unit3_site2 * unit9_site5 + 20 unit3_site2 * unit9_site6
 + 30 unit3_site2 * unit9_site7 + 20 unit3_site2 * unit9_site8 + 30 unit3_site2 * unit9_site9
 + 28 unit3_site3 * unit6_site1 + 14 unit3_site3 * unit6_site2 + 42 unit3_site3 * unit6_site4
 + 28 unit3_site3 * unit6_site5 + 14 unit3_site3 * unit6_site6 + 56 unit3_site3 * unit6_site7
 + 42 unit3_site3 * unit6_site8 + 28 unit3_site3 * unit6_site9 + 36 unit3_site3 * unit7_site1
 + 18 unit3_site3 * unit7_site2 + 54 unit3_site3 * unit7_site4 + 36 unit3_site3 * unit7_site5
 + 18 unit3_site3 * unit7_site6 + 72 unit3_site3 * unit7_site7 + 54 unit3_site3 * unit7_site8
 + 36 unit3_site3 * unit7_site9 + 28 unit3_site3 * unit8_site1 + 14 unit3_site3 * unit8_site2
 + 42 unit3_site3 * unit8_site4 + 28 unit3_site3 * unit8_site5 + 14 unit3_site3 * unit8_site6
 + 56 unit3_site3 * unit8_site7 + 42 unit3_site3 * unit8_site8 + 28 unit3_site3 * unit8_site9
 + 20 unit3_site3 * unit9_site1 + 10 unit3_site3 * unit9_site2 + 30 unit3_site3 * unit9_site4
 + 20 unit3_site3 * unit9_site5 + 10 unit3_site3 * unit9_site6 + 40 unit3_site3 * unit9_site7
 + 30 unit3_site3 * unit9_site8 + 20 unit3_site3 * unit9_site9 + 14 unit3_site4 * unit6_site1
 + 28 unit3_site4 * unit6_site2 + 42 unit3_site4 * unit6_site3 + 14 unit3_site4 * unit6_site5
 + 28 unit3_site4 * unit6_site6 + 14 unit3_site4 * unit6_site7 + 28 unit3_site4 * unit6_site8
 + 42 unit3_site4 * unit6_site9 + 18 unit3_site4 * unit7_site1 + 36 unit3_site4 * unit7_site2
 + 54 unit3_site4 * unit7_site3 + 18 unit3_site4 * unit7_site5 + 36 unit3_site4 * unit7_site6
 + 18 unit3_site4 * unit7_site7 + 36 unit3_site4 * unit7_site8 + 54 unit3_site4 * unit7_site9
 + 14 unit3_site4 * unit8_site1 + 28 unit3_site4 * unit8_site2 + 42 unit3_site4 * unit8_site3
 + 14 unit3_site4 * unit8_site5 + 28 unit3_site4 * unit8_site6 + 14 unit3_site4 * unit8_site7
 + 28 unit3_site4 * unit8_site8 + 42 unit3_site4 * unit8_site9 + 10 unit3_site4 * unit9_site1
 + 20 unit3_site4 * unit9_site2 + 30 unit3_site4 * unit9_site3 + 10 unit3_site4 * unit9_site5
 + 20 unit3_site4 * unit9_site6 + 10 unit3_site4 * unit9_site7 + 20 unit3_site4 * unit9_site8
 + 30 unit3_site4 * unit9_site9 + 28 unit3_site5 * unit6_site1 + 14 unit3_site5 * unit6_site2
 + 28 unit3_site5 * unit6_site3 + 14 unit3_site5 * unit6_site4 + 14 unit3_site5 * unit6_site6
 + 28 unit3_site5 * unit6_site7 + 14 unit3_site5 * unit6_site8 + 28 unit3_site5 * unit6_site9
 + 36 unit3_site5 * unit7_site1 + 18 unit3_site5 * unit7_site2 + 36 unit3_site5 * unit7_site3
 + 18 unit3_site5 * unit7_site4 + 18 unit3_site5 * unit7_site6 + 36 unit3_site5 * unit7_site7
 + 18 unit3_site5 * unit7_site8 + 36 unit3_site5 * unit7_site9 + 28 unit3_site5 * unit8_site1
 + 14 unit3_site5 * unit8_site2 + 28 unit3_site5 * unit8_site3 + 14 unit3_site5 * unit8_site4
 + 14 unit3_site5 * unit8_site6 + 28 unit3_site5 * unit8_site7 + 14 unit3_site5 * unit8_site8
 + 28 unit3_site5 * unit8_site9 + 20 unit3_site5 * unit9_site1 + 10 unit3_site5 * unit9_site2
 + 20 unit3_site5 * unit9_site3 + 10 unit3_site5 * unit9_site4 + 10 unit3_site5 * unit9_site6
 + 20 unit3_site5 * unit9_site7 + 10 unit3_site5 * unit9_site8 + 20 unit3_site5 * unit9_site9
 + 42 unit3_site6 * unit6_site1 + 28 unit3_site6 * unit6_site2 + 14 unit3_site6 * unit6_site3
 + 28 unit3_site6 * unit6_site4 + 14 unit3_site6 * unit6_site5 + 42 unit3_site6 * unit6_site7
 + 28 unit3_site6 * unit6_site8 + 14 unit3_site6 * unit6_site9 + 54 unit3_site6 * unit7_site1
 + 36 unit3_site6 * unit7_site2 + 18 unit3_site6 * unit7_site3 + 36 unit3_site6 * unit7_site4
 + 18 unit3_site6 * unit7_site5 + 54 unit3_site6 * unit7_site7 + 36 unit3_site6 * unit7_site8
 + 18 unit3_site6 * unit7_site9 + 42 unit3_site6 * unit8_site1 + 28 unit3_site6 * unit8_site2
 + 14 unit3_site6 * unit8_site3 + 28 unit3_site6 * unit8_site4 + 14 unit3_site6 * unit8_site5
 + 42 unit3_site6 * unit8_site7 + 28 unit3_site6 * unit8_site8 + 14 unit3_site6 * unit8_site9
 + 30 unit3_site6 * unit9_site1 + 20 unit3_site6 * unit9_site2 + 10 unit3_site6 * unit9_site3
 + 20 unit3_site6 * unit9_site4 + 10 unit3_site6 * unit9_site5 + 30 unit3_site6 * unit9_site7
 + 20 unit3_site6 * unit9_site8 + 10 unit3_site6 * unit9_site9 + 28 unit3_site7 * unit6_site1
 + 42 unit3_site7 * unit6_site2 + 56 unit3_site7 * unit6_site3 + 14 unit3_site7 * unit6_site4
 + 28 unit3_site7 * unit6_site5 + 42 unit3_site7 * unit6_site6 + 14 unit3_site7 * unit6_site8
 + 28 unit3_site7 * unit6_site9 + 36 unit3_site7 * unit7_site1 + 54 unit3_site7 * unit7_site2
 + 72 unit3_site7 * unit7_site3 + 18 unit3_site7 * unit7_site4 + 36 unit3_site7 * unit7_site5
 + 54 unit3_site7 * unit7_site6 + 18 unit3_site7 * unit7_site8 + 36 unit3_site7 * unit7_site9
 + 28 unit3_site7 * unit8_site1 + 42 unit3_site7 * unit8_site2 + 56 unit3_site7 * unit8_site3
 + 14 unit3_site7 * unit8_site4 + 28 unit3_site7 * unit8_site5 + 42 unit3_site7 * unit8_site6
 + 14 unit3_site7 * unit8_site8 + 28 unit3_site7 * unit8_site9 + 20 unit3_site7 * unit9_site1
 + 30 unit3_site7 * unit9_site2 + 40 unit3_site7 * unit9_site3 + 10 unit3_site7 * unit9_site4
 + 20 unit3_site7 * unit9_site5 + 30 unit3_site7 * unit9_site6 + 10 unit3_site7 * unit9_site8
 + 20 unit3_site7 * unit9_site9 + 42 unit3_site8 * unit6_site1 + 28 unit3_site8 * unit6_site2
 + 42 unit3_site8 * unit6_site3 + 28 unit3_site8 * unit6_site4 + 14 unit3_site8 * unit6_site5
 + 28 unit3_site8 * unit6_site6 + 14 unit3_site8 * unit6_site7 + 14 unit3_site8 * unit6_site9
 + 54 unit3_site8 * unit7_site1 + 36 unit3_site8 * unit7_site2 + 54 unit3_site8 * unit7_site3
 + 36 unit3_site8 * unit7_site4 + 18 unit3_site8 * unit7_site5 + 36 unit3_site8 * unit7_site6
 + 18 unit3_site8 * unit7_site7 + 18 unit3_site8 * unit7_site9 + 42 unit3_site8 * unit8_site1
 + 28 unit3_site8 * unit8_site2 + 42 unit3_site8 * unit8_site3 + 28 unit3_site8 * unit8_site4
 + 14 unit3_site8 * unit8_site5 + 28 unit3_site8 * unit8_site6 + 14 unit3_site8 * unit8_site7
 + 14 unit3_site8 * unit8_site9 + 30 unit3_site8 * unit9_site1 + 20 unit3_site8 * unit9_site2
 + 30 unit3_site8 * unit9_site3 + 20 unit3_site8 * unit9_site4 + 10 unit3_site8 * unit9_site5
 + 20 unit3_site8 * unit9_site6 + 10 unit3_site8 * unit9_site7 + 10 unit3_site8 * unit9_site9
 + 56 unit3_site9 * unit6_site1 + 42 unit3_site9 * unit6_site2 + 28 unit3_site9 * unit6_site3
 + 42 unit3_site9 * unit6_site4 + 28 unit3_site9 * unit6_site5 + 14 unit3_site9 * unit6_site6
 + 28 unit3_site9 * unit6_site7 + 14 unit3_site9 * unit6_site8 + 72 unit3_site9 * unit7_site1
 + 54 unit3_site9 * unit7_site2 + 36 unit3_site9 * unit7_site3 + 54 unit3_site9 * unit7_site4
 + 36 unit3_site9 * unit7_site5 + 18 unit3_site9 * unit7_site6 + 36 unit3_site9 * unit7_site7
 + 18 unit3_site9 * unit7_site8 + 56 unit3_site9 * unit8_site1 + 42 unit3_site9 * unit8_site2
 + 28 unit3_site9 * unit8_site3 + 42 unit3_site9 * unit8_site4 + 28 unit3_site9 * unit8_site5
 + 14 unit3_site9 * unit8_site6 + 28 unit3_site9 * unit8_site7 + 14 unit3_site9 * unit8_site8
 + 40 unit3_site9 * unit9_site1 + 30 unit3_site9 * unit9_site2 + 20 unit3_site9 * unit9_site3
 + 30 unit3_site9 * unit9_site4 + 20 unit3_site9 * unit9_site5 + 10 unit3_site9 * unit9_site6
 + 20 unit3_site9 * unit9_site7 + 10 unit3_site9 * unit9_site8 + 10 unit4_site1 * unit6_site2
 + 20 unit4_site1 * unit6_site3 + 10 unit4_site1 * unit6_site4 + 20 unit4_site1 * unit6_site5
 + 30 unit4_site1 * unit6_site6 + 20 unit4_site1 * unit6_site7 + 30 unit4_site1 * unit6_site8
 + 40 unit4_site1 * unit6_site9 + 14 unit4_site1 * unit8_site2 + 28 unit4_site1 * unit8_site3
 + 14 unit4_site1 * unit8_site4 + 28 unit4_site1 * unit8_site5 + 42 unit4_site1 * unit8_site6
 + 28 unit4_site1 * unit8_site7 + 42 unit4_site1 * unit8_site8 + 56 unit4_site1 * unit8_site9
 + 10 unit4_site2 * unit6_site1 + 10 unit4_site2 * unit6_site3 + 20 unit4_site2 * unit6_site4
 + 10 unit4_site2 * unit6_site5 + 20 unit4_site2 * unit6_site6 + 30 unit4_site2 * unit6_site7
 + 20 unit4_site2 * unit6_site8 + 30 unit4_site2 * unit6_site9 + 14 unit4_site2 * unit8_site1
 + 14 unit4_site2 * unit8_site3 + 28 unit4_site2 * unit8_site4 + 14 unit4_site2 * unit8_site5
 + 28 unit4_site2 * unit8_site6 + 42 unit4_site2 * unit8_site7 + 28 unit4_site2 * unit8_site8
 + 42 unit4_site2 * unit8_site9 + 20 unit4_site3 * unit6_site1 + 10 unit4_site3 * unit6_site2
 + 30 unit4_site3 * unit6_site4 + 20 unit4_site3 * unit6_site5 + 10 unit4_site3 * unit6_site6
 + 40 unit4_site3 * unit6_site7 + 30 unit4_site3 * unit6_site8 + 20 unit4_site3 * unit6_site9
 + 28 unit4_site3 * unit8_site1 + 14 unit4_site3 * unit8_site2 + 42 unit4_site3 * unit8_site4
 + 28 unit4_site3 * unit8_site5 + 14 unit4_site3 * unit8_site6 + 56 unit4_site3 * unit8_site7
 + 42 unit4_site3 * unit8_site8 + 28 unit4_site3 * unit8_site9 + 10 unit4_site4 * unit6_site1
 + 20 unit4_site4 * unit6_site2 + 30 unit4_site4 * unit6_site3 + 10 unit4_site4 * unit6_site5
 + 20 unit4_site4 * unit6_site6 + 10 unit4_site4 * unit6_site7 + 20 unit4_site4 * unit6_site8
 + 30 unit4_site4 * unit6_site9 + 14 unit4_site4 * unit8_site1 + 28 unit4_site4 * unit8_site2
 + 42 unit4_site4 * unit8_site3 + 14 unit4_site4 * unit8_site5 + 28 unit4_site4 * unit8_site6
 + 14 unit4_site4 * unit8_site7 + 28 unit4_site4 * unit8_site8 + 42 unit4_site4 * unit8_site9
 + 20 unit4_site5 * unit6_site1 + 10 unit4_site5 * unit6_site2 + 20 unit4_site5 * unit6_site3
 + 10 unit4_site5 * unit6_site4 + 10 unit4_site5 * unit6_site6 + 20 unit4_site5 * unit6_site7
 + 10 unit4_site5 * unit6_site8 + 20 unit4_site5 * unit6_site9 + 28 unit4_site5 * unit8_site1
 + 14 unit4_site5 * unit8_site2 + 28 unit4_site5 * unit8_site3 + 14 unit4_site5 * unit8_site4
 + 14 unit4_site5 * unit8_site6 + 28 unit4_site5 * unit8_site7 + 14 unit4_site5 * unit8_site8
 + 28 unit4_site5 * unit8_site9 + 30 unit4_site6 * unit6_site1 + 20 unit4_site6 * unit6_site2
 + 10 unit4_site6 * unit6_site3 + 20 unit4_site6 * unit6_site4 + 10 unit4_site6 * unit6_site5
 + 30 unit4_site6 * unit6_site7 + 20 unit4_site6 * unit6_site8 + 10 unit4_site6 * unit6_site9
 + 42 unit4_site6 * unit8_site1 + 28 unit4_site6 * unit8_site2 + 14 unit4_site6 * unit8_site3
 + 28 unit4_site6 * unit8_site4 + 14 unit4_site6 * unit8_site5 + 42 unit4_site6 * unit8_site7
 + 28 unit4_site6 * unit8_site8 + 14 unit4_site6 * unit8_site9 + 20 unit4_site7 * unit6_site1
 + 30 unit4_site7 * unit6_site2 + 40 unit4_site7 * unit6_site3 + 10 unit4_site7 * unit6_site4
 + 20 unit4_site7 * unit6_site5 + 30 unit4_site7 * unit6_site6 + 10 unit4_site7 * unit6_site8
 + 20 unit4_site7 * unit6_site9 + 28 unit4_site7 * unit8_site1 + 42 unit4_site7 * unit8_site2
 + 56 unit4_site7 * unit8_site3 + 14 unit4_site7 * unit8_site4 + 28 unit4_site7 * unit8_site5
 + 42 unit4_site7 * unit8_site6 + 14 unit4_site7 * unit8_site8 + 28 unit4_site7 * unit8_site9
 + 30 unit4_site8 * unit6_site1 + 20 unit4_site8 * unit6_site2 + 30 unit4_site8 * unit6_site3
 + 20 unit4_site8 * unit6_site4 + 10 unit4_site8 * unit6_site5 + 20 unit4_site8 * unit6_site6
 + 10 unit4_site8 * unit6_site7 + 10 unit4_site8 * unit6_site9 + 42 unit4_site8 * unit8_site1
 + 28 unit4_site8 * unit8_site2 + 42 unit4_site8 * unit8_site3 + 28 unit4_site8 * unit8_site4
 + 14 unit4_site8 * unit8_site5 + 28 unit4_site8 * unit8_site6 + 14 unit4_site8 * unit8_site7
 + 14 unit4_site8 * unit8_site9 + 40 unit4_site9 * unit6_site1 + 30 unit4_site9 * unit6_site2
 + 20 unit4_site9 * unit6_site3 + 30 unit4_site9 * unit6_site4 + 20 unit4_site9 * unit6_site5
 + 10 unit4_site9 * unit6_site6 + 20 unit4_site9 * unit6_site7 + 10 unit4_site9 * unit6_site8
 + 56 unit4_site9 * unit8_site1 + 42 unit4_site9 * unit8_site2 + 28 unit4_site9 * unit8_site3
 + 42 unit4_site9 * unit8_site4 + 28 unit4_site9 * unit8_site5 + 14 unit4_site9 * unit8_site6
 + 28 unit4_site9 * unit8_site7 + 14 unit4_site9 * unit8_site8 + 8 unit6_site1 * unit9_site2
 + 16 unit6_site1 * unit9_site3 + 8 unit6_site1 * unit9_site4 + 16 unit6_site1 * unit9_site5
 + 24 unit6_site1 * unit9_site6 + 16 unit6_site1 * unit9_site7 + 24 unit6_site1 * unit9_site8
 + 32 unit6_site1 * unit9_site9 + 8 unit6_site2 * unit9_site1 + 8 unit6_site2 * unit9_site3
 + 16 unit6_site2 * unit9_site4 + 8 unit6_site2 * unit9_site5 + 16 unit6_site2 * unit9_site6
 + 24 unit6_site2 * unit9_site7 + 16 unit6_site2 * unit9_site8 + 24 unit6_site2 * unit9_site9
 + 16 unit6_site3 * unit9_site1 + 8 unit6_site3 * unit9_site2 + 24 unit6_site3 * unit9_site4
 + 16 unit6_site3 * unit9_site5 + 8 unit6_site3 * unit9_site6 + 32 unit6_site3 * unit9_site7
 + 24 unit6_site3 * unit9_site8 + 16 unit6_site3 * unit9_site9 + 8 unit6_site4 * unit9_site1
 + 16 unit6_site4 * unit9_site2 + 24 unit6_site4 * unit9_site3 + 8 unit6_site4 * unit9_site5
 + 16 unit6_site4 * unit9_site6 + 8 unit6_site4 * unit9_site7 + 16 unit6_site4 * unit9_site8
 + 24 unit6_site4 * unit9_site9 + 16 unit6_site5 * unit9_site1 + 8 unit6_site5 * unit9_site2
 + 16 unit6_site5 * unit9_site3 + 8 unit6_site5 * unit9_site4 + 8 unit6_site5 * unit9_site6
 + 16 unit6_site5 * unit9_site7 + 8 unit6_site5 * unit9_site8 + 16 unit6_site5 * unit9_site9
 + 24 unit6_site6 * unit9_site1 + 16 unit6_site6 * unit9_site2 + 8 unit6_site6 * unit9_site3
 + 16 unit6_site6 * unit9_site4 + 8 unit6_site6 * unit9_site5 + 24 unit6_site6 * unit9_site7
 + 16 unit6_site6 * unit9_site8 + 8 unit6_site6 * unit9_site9 + 16 unit6_site7 * unit9_site1
 + 24 unit6_site7 * unit9_site2 + 32 unit6_site7 * unit9_site3 + 8 unit6_site7 * unit9_site4
 + 16 unit6_site7 * unit9_site5 + 24 unit6_site7 * unit9_site6 + 8 unit6_site7 * unit9_site8
 + 16 unit6_site7 * unit9_site9 + 24 unit6_site8 * unit9_site1 + 16 unit6_site8 * unit9_site2
 + 24 unit6_site8 * unit9_site3 + 16 unit6_site8 * unit9_site4 + 8 unit6_site8 * unit9_site5
 + 16 unit6_site8 * unit9_site6 + 8 unit6_site8 * unit9_site7 + 8 unit6_site8 * unit9_site9
 + 32 unit6_site9 * unit9_site1 + 24 unit6_site9 * unit9_site2 + 16 unit6_site9 * unit9_site3
 + 24 unit6_site9 * unit9_site4 + 16 unit6_site9 * unit9_site5 + 8 unit6_site9 * unit9_site6
 + 16 unit6_site9 * unit9_site7 + 8 unit6_site9 * unit9_site8 + 2 unit7_site1 * unit9_site2
 + 4 unit7_site1 * unit9_site3 + 2 unit7_site1 * unit9_site4 + 4 unit7_site1 * unit9_site5
 + 6 unit7_site1 * unit9_site6 + 4 unit7_site1 * unit9_site7 + 6 unit7_site1 * unit9_site8
 + 8 unit7_site1 * unit9_site9 + 2 unit7_site2 * unit9_site1 + 2 unit7_site2 * unit9_site3
 + 4 unit7_site2 * unit9_site4 + 2 unit7_site2 * unit9_site5 + 4 unit7_site2 * unit9_site6
 + 6 unit7_site2 * unit9_site7 + 4 unit7_site2 * unit9_site8 + 6 unit7_site2 * unit9_site9
 + 4 unit7_site3 * unit9_site1 + 2 unit7_site3 * unit9_site2 + 6 unit7_site3 * unit9_site4
 + 4 unit7_site3 * unit9_site5 + 2 unit7_site3 * unit9_site6 + 8 unit7_site3 * unit9_site7
 + 6 unit7_site3 * unit9_site8 + 4 unit7_site3 * unit9_site9 + 2 unit7_site4 * unit9_site1
 + 4 unit7_site4 * unit9_site2 + 6 unit7_site4 * unit9_site3 + 2 unit7_site4 * unit9_site5
 + 4 unit7_site4 * unit9_site6 + 2 unit7_site4 * unit9_site7 + 4 unit7_site4 * unit9_site8
 + 6 unit7_site4 * unit9_site9 + 4 unit7_site5 * unit9_site1 + 2 unit7_site5 * unit9_site2
 + 4 unit7_site5 * unit9_site3 + 2 unit7_site5 * unit9_site4 + 2 unit7_site5 * unit9_site6
 + 4 unit7_site5 * unit9_site7 + 2 unit7_site5 * unit9_site8 + 4 unit7_site5 * unit9_site9
 + 6 unit7_site6 * unit9_site1 + 4 unit7_site6 * unit9_site2 + 2 unit7_site6 * unit9_site3
 + 4 unit7_site6 * unit9_site4 + 2 unit7_site6 * unit9_site5 + 6 unit7_site6 * unit9_site7
 + 4 unit7_site6 * unit9_site8 + 2 unit7_site6 * unit9_site9 + 4 unit7_site7 * unit9_site1
 + 6 unit7_site7 * unit9_site2 + 8 unit7_site7 * unit9_site3 + 2 unit7_site7 * unit9_site4
 + 4 unit7_site7 * unit9_site5 + 6 unit7_site7 * unit9_site6 + 2 unit7_site7 * unit9_site8
 + 4 unit7_site7 * unit9_site9 + 6 unit7_site8 * unit9_site1 + 4 unit7_site8 * unit9_site2
 + 6 unit7_site8 * unit9_site3 + 4 unit7_site8 * unit9_site4 + 2 unit7_site8 * unit9_site5
 + 4 unit7_site8 * unit9_site6 + 2 unit7_site8 * unit9_site7 + 2 unit7_site8 * unit9_site9
 + 8 unit7_site9 * unit9_site1 + 6 unit7_site9 * unit9_site2 + 4 unit7_site9 * unit9_site3
 + 6 unit7_site9 * unit9_site4 + 4 unit7_site9 * unit9_site5 + 2 unit7_site9 * unit9_site6
 + 4 unit7_site9 * unit9_site7 + 2 unit7_site9 * unit9_site8 ] / 2
Subject To
 unit1: + 1 unit1_site1 + 1 unit1_site2 + 1 unit1_site3 + 1 unit1_site4 + 1 unit1_site5
 + 1 unit1_site6 + 1 unit1_site7 + 1 unit1_site8 + 1 unit1_site9 = 1
 unit2: + 1 unit2_site1 + 1 unit2_site2 + 1 unit2_site3 + 1 unit2_site4 + 1 unit2_site5
 + 1 unit2_site6 + 1 unit2_site7 + 1 unit2_site8 + 1 unit2_site9 = 1
 unit3: + 1 unit3_site1 + 1 unit3_site2 + 1 unit3_site3 + 1 unit3_site4 + 1 unit3_site5
 + 1 unit3_site6 + 1 unit3_site7 + 1 unit3_site8 + 1 unit3_site9 = 1
 unit4: + 1 unit4_site1 + 1 unit4_site2 + 1 unit4_site3 + 1 unit4_site4 + 1 unit4_site5
 + 1 unit4_site6 + 1 unit4_site7 + 1 unit4_site8 + 1 unit4_site9 = 1
 unit5: + 1 unit5_site1 + 1 unit5_site2 + 1 unit5_site3 + 1 unit5_site4 + 1 unit5_site5
 + 1 unit5_site6 + 1 unit5_site7 + 1 unit5_site8 + 1 unit5_site9 = 1
 unit6: + 1 unit6_site1 + 1 unit6_site2 + 1 unit6_site3 + 1 unit6_site4 + 1 unit6_site5
 + 1 unit6_site6 + 1 unit6_site7 + 1 unit6_site8 + 1 unit6_site9 = 1
 unit7: + 1 unit7_site1 + 1 unit7_site2 + 1 unit7_site3 + 1 unit7_site4 + 1 unit7_site5
 + 1 unit7_site6 + 1 unit7_site7 + 1 unit7_site8 + 1 unit7_site9 = 1
 unit8: + 1 unit8_site1 + 1 unit8_site2 + 1 unit8_site3 + 1 unit8_site4 + 1 unit8_site5
 + 1 unit8_site6 + 1 unit8_site7 + 1 unit8_site8 + 1 unit8_site9 = 1
 unit9: + 1 unit9_site1 + 1 unit9_site2 + 1 unit9_site3 + 1 unit9_site4 + 1 unit9_site5
 + 1 unit9_site6 + 1 unit9_site7 + 1 unit9_site8 + 1 unit9_site9 = 1
 site1: + 1 unit1_site1 + 1 unit2_site1 + 1 unit3_site1 + 1 unit4_site1 + 1 unit5_site1
 + 1 unit6_site1 + 1 unit7_site1 + 1 unit8_site1 + 1 unit9_site1 = 1
 site2: + 1 unit1_site2 + 1 unit2_site2 + 1 unit3_site2 + 1 unit4_site2 + 1 unit5_site2
 + 1 unit6_site2 + 1 unit7_site2 + 1 unit8_site2 + 1 unit9_site2 = 1
 site3: + 1 unit1_site3 + 1 unit2_site3 + 1 unit3_site3 + 1 unit4_site3 + 1 unit5_site3
 + 1 unit6_site3 + 1 unit7_site3 + 1 unit8_site3 + 1 unit9_site3 = 1
 site4: + 1 unit1_site4 + 1 unit2_site4 + 1 unit3_site4 + 1 unit4_site4 + 1 unit5_site4
 + 1 unit6_site4 + 1 unit7_site4 + 1 unit8_site4 + 1 unit9_site4 = 1
 site5: + 1 unit1_site5 + 1 unit2_site5 + 1 unit3_site5 + 1 unit4_site5 + 1 unit5_site5
 + 1 unit6_site5 + 1 unit7_site5 + 1 unit8_site5 + 1 unit9_site5 = 1
 site6: + 1 unit1_site6 + 1 unit2_site6 + 1 unit3_site6 + 1 unit4_site6 + 1 unit5_site6
 + 1 unit6_site6 + 1 unit7_site6 + 1 unit8_site6 + 1 unit9_site6 = 1
 site7: + 1 unit1_site7 + 1 unit2_site7 + 1 unit3_site7 + 1 unit4_site7 + 1 unit5_site7
 + 1 unit6_site7 + 1 unit7_site7 + 1 unit8_site7 + 1 unit9_site7 = 1
 site8: + 1 unit1_site8 + 1 unit2_site8 + 1 unit3_site8 + 1 unit4_site8 + 1 unit5_site8
 + 1 unit6_site8 + 1 unit7_site8 + 1 unit8_site8 + 1 unit9_site8 = 1
 site9: + 1 unit1_site9 + 1 unit2_site9 + 1 unit3_site9 + 1 unit4_site9 + 1 unit5_site9
 + 1 unit6_site9 + 1 unit7_site9 + 1 unit8_site9 + 1 unit9_site9 = 1
Bounds
Binaries
 unit1_site1 unit1_site2 unit1_site3 unit1_site4 unit1_site5 unit1_site6 unit1_site7 unit1_site8
 unit1_site9 unit2_site1 unit2_site2 unit2_site3 unit2_site4 unit2_site5 unit2_site6 unit2_site7
 unit2_site8 unit2_site9 unit3_site1 unit3_site2 unit3_site3 unit3_site4 unit3_site5 unit3_site6
 unit3_site7 unit3_site8 unit3_site9 unit4_site1 unit4_site2 unit4_site3 unit4_site4 unit4_site5
 unit4_site6 unit4_site7 unit4_site8 unit4_site9 unit5_site1 unit5_site2 unit5_site3 unit5_site4
 unit5_site5 unit5_site6 unit5_site7 unit5_site8 unit5_site9 unit6_site1 unit6_site2 unit6_site3
 unit6_site4 unit6_site5 unit6_site6 unit6_site7 unit6_site8 unit6_site9 unit7_site1 unit7_site2
 unit7_site3 unit7_site4 unit7_site5 unit7_site6 unit7_site7 unit7_site8 unit7_site9 unit8_site1
 unit8_site2 unit8_site3 unit8_site4 unit8_site5 unit8_site6 unit8_site7 unit8_site8 unit8_site9
 unit9_site1 unit9_site2 unit9_site3 unit9_site4 unit9_site5 unit9_site6 unit9_site7 unit9_site8
 unit9_site9
End
