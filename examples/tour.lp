Minimize
 obj: + 0 city1_stop1 + 0 city1_stop2 + 0 city1_stop3 + 0 city1_stop4 + 0 city1_stop5
 + 0 city1_stop6 + 0 city1_stop7 + 0 city1_stop8 + 0 city1_stop9 + 0 city1_stop10 + 0 city2_stop1
 + 0 city2_stop2 + 0 city2_stop3 + 0 city2_stop4 + 0 city2_stop5 + 0 city2_stop6 + 0 city2_stop7
 + 0 city2_stop8 + 0 city2_stop9 + 0 city2_stop10 + 0 city3_stop1 + 0 city3_stop2 + 0 city3_stop3
 + 0 city3_stop4 + 0 city3_stop5 + 0 city3_stop6 + 0 city3_stop7 + 0 city3_stop8 + 0 city3_stop9
 + 0 city3_stop10 + 0 city4_stop1 + 0 city4_stop2 + 0 city4_stop3 + 0 city4_stop4 + 0 city4_stop5
 + 0 city4_stop6 + 0 city4_stop7 + 0 city4_stop8 + 0 city4_stop9 + 0 city4_stop10 + 0 city5_stop1
 + 0 city5_stop2 + 0 city5_stop3 + 0 city5_stop4 + 0 city5_stop5 + 0 city5_stop6 + 0 city5_stop7
 + 0 city5_stop8 + 0 city5_stop9 + 0 city5_stop10 + 0 city6_stop1 + 0 city6_stop2 + 0 city6_stop3
 + 0 city6_stop4 + 0 city6_stop5 + 0 city6_stop6 + 0 city6_stop7 + 0 city6_stop8 + 0 city6_stop9
 + 0 city6_stop10 + 0 city7_stop1 + 0 city7_stop2 + 0 city7_stop3 + 0 city7_stop4 + 0 city7_stop5
 + 0 city7_stop6 + 0 city7_stop7 + 0 city7_stop8 + 0 city7_stop9 + 0 city7_stop10 + 0 city8_stop1
 + 0 city8_stop2 + 0 city8_stop3 + 0 city8_stop4 + 0 city8_stop5 + 0 city8_stop6 + 0 city8_stop7
 + 0 city8_stop8 + 0 city8_stop9 + 0 city8_stop10 + 0 city9_stop1 + 0 city9_stop2 + 0 city9_stop3
 + 0 city9_stop4 + 0 city9_stop5 + 0 city9_stop6 + 0 city9_stop7 + 0 city9_stop8 + 0 city9_stop9
 + 0 city9_stop10 + 0 city10_stop1 + 0 city10_stop2 + 0 city10_stop3 + 0 city10_stop4
 + 0 city10_stop5 + 0 city10_stop6 + 0 city10_stop7 + 0 city10_stop8 + 0 city10_stop9
 + 0 city10_stop10 + [ + 60 city1_stop1 * city2_stop2 + 108 city1_stop1 * city3_stop2
 + 78 city1_stop1 * city4_stop2 + 132 city1_stop1 * city5_stop2 + 84 city1_stop1 * city6_stop2
 + 70 city1_stop1 * city7_stop2 + 40 city1_stop1 * city8_stop2 + 44 city1_stop1 * city9_stop2
 + 72 city1_stop1 * city10_stop2 + 60 city1_stop1 * city2_stop10 + 108 city1_stop1 * city3_stop10
 + 78 city1_stop1 * city4_stop10 + 132 city1_stop1 * city5_stop10 + 84 city1_stop1 * city6_stop10
 + 70 city1_stop1 * city7_stop10 + 40 city1_stop1 * city8_stop10 + 44 city1_stop1 * city9_stop10
 + 72 city1_stop1 * city10_stop10 + 60 city1_stop2 * city2_stop3 + 108 city1_stop2 * city3_stop3
 + 78 city1_stop2 * city4_stop3 + 132 city1_stop2 * city5_stop3 + 84 city1_stop2 * city6_stop3
 + 70 city1_stop2 * city7_stop3 + 40 city1_stop2 * city8_stop3 + 44 city1_stop2 * city9_stop3
 + 72 city1_stop2 * city10_stop3 + 60 city1_stop2 * city2_stop1 + 108 city1_stop2 * city3_stop1
 + 78 city1_stop2 * city4_stop1 + 132 city1_stop2 * city5_stop1 + 84 city1_stop2 * city6_stop1
 + 70 city1_stop2 * city7_stop1 + 40 city1_stop2 * city8_stop1 + 44 city1_stop2 * city9_stop1
 + 72 city1_stop2 * city10_stop1 + 60 city1_stop3 * city2_stop4 + 108 city1_stop3 * city3_stop4
 + 78 city1_stop3 * city4_stop4 + 132 city1_stop3 * city5_stop4 + 84 city1_stop3 * city6_stop4
 + 70 city1_stop3 * city7_stop4 + 40 city1_stop3 * city8_stop4 + 44 city1_stop3 * city9_stop4
 + 72 city1_stop3 * city10_stop4 + 60 city1_stop3 * city2_stop2 + 108 city1_stop3 * city3_stop2
 + 78 city1_stop3 * city4_stop2 + 132 city1_stop3 * city5_stop2 + 84 city1_stop3 * city6_stop2
 + 70 city1_stop3 * city7_stop2 + 40 city1_stop3 * city8_stop2 + 44 city1_stop3 * city9_stop2
 + 72 city1_stop3 * city10_stop2 + 60 city1_stop4 * city2_stop5 + 108 city1_stop4 * city3_stop5
 + 78 city1_stop4 * city4_stop5 + 132 city1_stop4 * city5_stop5 + 84 city1_stop4 * city6_stop5
 + 70 city1_stop4 * city7_stop5 + 40 city1_stop4 * city8_stop5 + 44 city1_stop4 * city9_stop5
 + 72 city1_stop4 * city10_stop5 + 60 city1_stop4 * city2_stop3 + 108 city1_stop4 * city3_stop3
 + 78 city1_stop4 * city4_stop3 + 132 city1_stop4 * city5_stop3 + 84 city1_stop4 * city6_stop3
 + 70 city1_stop4 * city7_stop3 + 40 city1_stop4 * city8_stop3 + 44 city1_stop4 * city9_stop3
 + 72 city1_stop4 * city10_stop3 + 60 city1_stop5 * city2_stop6 + 108 city1_stop5 * city3_stop6
 + 78 city1_stop5 * city4_stop6 + 132 city1_stop5 * city5_stop6 + 84 city1_stop5 * city6_stop6
 + 70 city1_stop5 * city7_stop6 + 40 city1_stop5 * city8_stop6 + 44 city1_stop5 * city9_stop6
 + 72 city1_stop5 * city10_stop6 + 60 city1_stop5 * city2_stop4 + 108 city1_stop5 * city3_stop4
 + 78 city1_stop5 * city4_stop4 + 132 city1_stop5 * city5_stop4 + 84 city1_stop5 * city6_stop4
 + 70 city1_stop5 * city7_stop4 + 40 city1_stop5 * city8_stop4 + 44 city1_stop5 * city9_stop4
 + 72 city1_stop5 * city10_stop4 + 60 city1_stop6 * city2_stop7 + 108 city1_stop6 * city3_stop7
 + 78 city1_stop6 * city4_stop7 + 132 city1_stop6 * city5_stop7 + 84 city1_stop6 * city6_stop7
 + 70 city1_stop6 * city7_stop7 + 40 city1_stop6 * city8_stop7 + 44 city1_stop6 * city9_stop7
 + 72 city1_stop6 * city10_stop7 + 60 city1_stop6 * city2_stop5 + 108 city1_stop6 * city3_stop5
 + 78 city1_stop6 * city4_stop5 + 132 city1_stop6 * city5_stop5 + 84 city1_stop6 * city6_stop5
 + 70 city1_stop6 * city7_stop5 + 40 city1_stop6 * city8_stop5 + 44 city1_stop6 * city9_stop5
 + 72 city1_stop6 * city10_stop5 + 60 city1_stop7 * city2_stop8 + 108 city1_stop7 * city3_stop8
 + 78 city1_stop7 * city4_stop8 + 132 city1_stop7 * city5_stop8 + 84 city1_stop7 * city6_stop8
 + 70 city1_stop7 * city7_stop8 + 40 city1_stop7 * city8_stop8 + 44 city1_stop7 * city9_stop8
 + 72 city1_stop7 * city10_stop8 + 60 city1_stop7 * city2_stop6 + 108 city1_stop7 * city3_stop6
 + 78 city1_stop7 * city4_stop6 + 132 city1_stop7 * city5_stop6 + 84 city1_stop7 * city6_stop6
 + 70 city1_stop7 * city7_stop6 + 40 city1_stop7 * city8_stop6 + 44 city1_stop7 * city9_stop6
 + 72 city1_stop7 * city10_stop6 + 60 city1_stop8 * city2_stop9 + 108 city1_stop8 * city3_stop9
 + 78 city1_stop8 * city4_stop9 + 132 city1_stop8 * city5_stop9 + 84 city1_stop8 * city6_stop9
 + 70 city1_stop8 * city7_stop9 + 40 city1_stop8 * city8_stop9 + 44 city1_stop8 * city9_stop9
 + 72 city1_stop8 * city10_stop9 + 60 city1_stop8 * city2_stop7 + 108 city1_stop8 * city3_stop7
 + 78 city1_stop8 * city4_stop7 + 132 city1_stop8 * city5_stop7 + 84 city1_stop8 * city6_stop7
 + 70 city1_stop8 * city7_stop7 + 40 city1_stop8 * city8_stop7 + 44 city1_stop8 * city9_stop7
 + 72 city1_stop8 * city10_stop7 + 60 city1_stop9 * city2_stop10 + 108 city1_stop9 * city3_stop10
 + 78 city1_stop9 * city4_stop10 + 132 city1_stop9 * city5_stop10 + 84 city1_stop9 * city6_stop10
 + 70 city1_stop9 * city7_stop10 + 40 city1_stop9 * city8_stop10 + 44 city1_stop9 * city9_stop10
 + 72 city1_stop9 * city10_stop10 + 60 city1_stop9 * city2_stop8 + 108 city1_stop9 * city3_stop8
 + 78 city1_stop9 * city4_stop8 + 132 city1_stop9 * city5_stop8 + 84 city1_stop9 * city6_stop8
 + 70 city1_stop9 * city7_stop8 + 40 city1_stop9 * city8_stop8 + 44 city1_stop9 * city9_stop8
 + 72 city1_stop9 * city10_stop8 + 60 city1_stop10 * city2_stop1 + 108 city1_stop10 * city3_stop1
 + 78 city1_stop10 * city4_stop1 + 132 city1_stop10 * city5_stop1 + 84 city1_stop10 * city6_stop1
 + 70 city1_stop10 * city7_stop1 + 40 city1_stop10 * city8_stop1 + 44 city1_stop10 * city9_stop1
 + 72 city1_stop10 * city10_stop1 + 60 city1_stop10 * city2_stop9 + 108 city1_stop10 * city3_stop9
 + 78 city1_stop10 * city4_stop9 + 132 city1_stop10 * city5_stop9 + 84 city1_stop10 * city6_stop9
 + 70 city1_stop10 * city7_stop9 + 40 city1_stop10 * city8_stop9 + 44 city1_stop10 * city9_stop9
 + 72 city1_stop10 * city10_stop9 + 152 city2_stop1 * city3_stop2 + 24 city2_stop1 * city4_stop2
 + 102 city2_stop1 * city5_stop2 + 28 city2_stop1 * city6_stop2 + 108 city2_stop1 * city7_stop2
 + 34 city2_stop1 * city8_stop2 + 104 city2_stop1 * city9_stop2 + 22 city2_stop1 * city10_stop2
 + 152 city2_stop1 * city3_stop10 + 24 city2_stop1 * city4_stop10 + 102 city2_stop1 * city5_stop10
 + 28 city2_stop1 * city6_stop10 + 108 city2_stop1 * city7_stop10 + 34 city2_stop1 * city8_stop10
 + 104 city2_stop1 * city9_stop10 + 22 city2_stop1 * city10_stop10 + 152 city2_stop2 * city3_stop3
 + 24 city2_stop2 * city4_stop3 + 102 city2_stop2 * city5_stop3 + 28 city2_stop2 * city6_stop3
 + 108 city2_stop2 * city7_stop3 + 34 city2_stop2 * city8_stop3 + 104 city2_stop2 * city9_stop3
 + 22 city2_stop2 * city10_stop3 + 152 city2_stop2 * city3_stop1 + 24 city2_stop2 * city4_stop1
 + 102 city2_stop2 * city5_stop1 + 28 city2_stop2 * city6_stop1 + 108 city2_stop2 * city7_stop1
 + 34 city2_stop2 * city8_stop1 + 104 city2_stop2 * city9_stop1 + 22 city2_stop2 * city10_stop1
 + 152 city2_stop3 * city3_stop4 + 24 city2_stop3 * city4_stop4 + 102 city2_stop3 * city5_stop4
 + 28 city2_stop3 * city6_stop4 + 108 city2_stop3 * city7_stop4 + 34 city2_stop3 * city8_stop4
 + 104 city2_stop3 * city9_stop4 + 22 city2_stop3 * city10_stop4 + 152 city2_stop3 * city3_stop2
 + 24 city2_stop3 * city4_stop2 + 102 city2_stop3 * city5_stop2 + 28 city2_stop3 * city6_stop2
 + 108 city2_stop3 * city7_stop2 + 34 city2_stop3 * city8_stop2 + 104 city2_stop3 * city9_stop2
 + 22 city2_stop3 * city10_stop2 + 152 city2_stop4 * city3_stop5 + 24 city2_stop4 * city4_stop5
 + 102 city2_stop4 * city5_stop5 + 28 city2_stop4 * city6_stop5 + 108 city2_stop4 * city7_stop5
 + 34 city2_stop4 * city8_stop5 + 104 city2_stop4 * city9_stop5 + 22 city2_stop4 * city10_stop5
 + 152 city2_stop4 * city3_stop3 + 24 city2_stop4 * city4_stop3 + 102 city2_stop4 * city5_stop3
 + 28 city2_stop4 * city6_stop3 + 108 city2_stop4 * city7_stop3 + 34 city2_stop4 * city8_stop3
 + 104 city2_stop4 * city9_stop3 + 22 city2_stop4 * city10_stop3 + 152 city2_stop5 * city3_stop6
 + 24 city2_stop5 * city4_stop6 + 102 city2_stop5 * city5_stop6 + 28 city2_stop5 * city6_stop6
 + 108 city2_stop5 * city7_stop6 + 34 city2_stop5 * city8_stop6 + 104 city2_stop5 * city9_stop6
 + 22 city2_stop5 * city10_stop6 + 152 city2_stop5 * city3_stop4 + 24 city2_stop5 * city4_stop4
 + 102 city2_stop5 * city5_stop4 + 28 city2_stop5 * city6_stop4 + 108 city2_stop5 * city7_stop4
 + 34 city2_stop5 * city8_stop4 + 104 city2_stop5 * city9_stop4 + 22 city2_stop5 * city10_stop4
 + 152 city2_stop6 * city3_stop7 + 24 city2_stop6 * city4_stop7 + 102 city2_stop6 * city5_stop7
 + 28 city2_stop6 * city6_stop7 + 108 city2_stop6 * city7_stop7 + 34 city2_stop6 * city8_stop7
 + 104 city2_stop6 * city9_stop7 + 22 city2_stop6 * city10_stop7 + 152 city2_stop6 * city3_stop5
 + 24 city2_stop6 * city4_stop5 + 102 city2_stop6 * city5_stop5 + 28 city2_stop6 * city6_stop5
 + 108 city2_stop6 * city7_stop5 + 34 city2_stop6 * city8_stop5 + 104 city2_stop6 * city9_stop5
 + 22 city2_stop6 * city10_stop5 + 152 city2_stop7 * city3_stop8 + 24 city2_stop7 * city4_stop8
 + 102 city2_stop7 * city5_stop8 + 28 city2_stop7 * city6_stop8 + 108 city2_stop7 * city7_stop8
 + 34 city2_stop7 * city8_stop8 + 104 city2_stop7 * city9_stop8 + 22 city2_stop7 * city10_stop8
 + 152 city2_stop7 * city3_stop6 + 24 city2_stop7 * city4_stop6 + 102 city2_stop7 * city5_stop6
 + 28 city2_stop7 * city6_stop6 + 108 city2_stop7 * city7_stop6 + 34 city2_stop7 * city8_stop6
 + 104 city2_stop7 * city9_stop6 + 22 city2_stop7 * city10_stop6 + 152 city2_stop8 * city3_stop9
 + 24 city2_stop8 * city4_stop9 + 102 city2_stop8 * city5_stop9 + 28 city2_stop8 * city6_stop9
 + 108 city2_stop8 * city7_stop9 + 34 city2_stop8 * city8_stop9 + 104 city2_stop8 * city9_stop9
 + 22 city2_stop8 * city10_stop9 + 152 city2_stop8 * city3_stop7 + 24 city2_stop8 * city4_stop7
 + 102 city2_stop8 * city5_stop7 + 28 city2_stop8 * city6_stop7 + 108 city2_stop8 * city7_stop7
 + 34 city2_stop8 * city8_stop7 + 104 city2_stop8 * city9_stop7 + 22 city2_stop8 * city10_stop7
 + 152 city2_stop9 * city3_stop10 + 24 city2_stop9 * city4_stop10 + 102 city2_stop9 * city5_stop10
 + 28 city2_stop9 * city6_stop10 + 108 city2_stop9 * city7_stop10 + 34 city2_stop9 * city8_stop10
 + 104 city2_stop9 * city9_stop10 + 22 city2_stop9 * city10_stop10 + 152 city2_stop9 * city3_stop8
 + 24 city2_stop9 * city4_stop8 + 102 city2_stop9 * city5_stop8 + 28 city2_stop9 * city6_stop8
 + 108 city2_stop9 * city7_stop8 + 34 city2_stop9 * city8_stop8 + 104 city2_stop9 * city9_stop8
 + 22 city2_stop9 * city10_stop8 + 152 city2_stop10 * city3_stop1 + 24 city2_stop10 * city4_stop1
 + 102 city2_stop10 * city5_stop1 + 28 city2_stop10 * city6_stop1 + 108 city2_stop10 * city7_stop1
 + 34 city2_stop10 * city8_stop1 + 104 city2_stop10 * city9_stop1 + 22 city2_stop10 * city10_stop1
 + 152 city2_stop10 * city3_stop9 + 24 city2_stop10 * city4_stop9 + 102 city2_stop10 * city5_stop9
 + 28 city2_stop10 * city6_stop9 + 108 city2_stop10 * city7_stop9 + 34 city2_stop10 * city8_stop9
 + 104 city2_stop10 * city9_stop9 + 22 city2_stop10 * city10_stop9 + 160 city3_stop1 * city4_stop2
 + 158 city3_stop1 * city5_stop2 + 168 city3_stop1 * city6_stop2 + 44 city3_stop1 * city7_stop2
 + 146 city3_stop1 * city8_stop2 + 74 city3_stop1 * city9_stop2 + 152 city3_stop1 * city10_stop2
 + 160 city3_stop1 * city4_stop10 + 158 city3_stop1 * city5_stop10 + 168 city3_stop1 * city6_stop10
 + 44 city3_stop1 * city7_stop10 + 146 city3_stop1 * city8_stop10 + 74 city3_stop1 * city9_stop10
 + 152 city3_stop1 * city10_stop10 + 160 city3_stop2 * city4_stop3 + 158 city3_stop2 * city5_stop3
 + 168 city3_stop2 * city6_stop3 + 44 city3_stop2 * city7_stop3 + 146 city3_stop2 * city8_stop3
 + 74 city3_stop2 * city9_stop3 + 152 city3_stop2 * city10_stop3 + 160 city3_stop2 * city4_stop1
 + 158 city3_stop2 * city5_stop1 + 168 city3_stop2 * city6_stop1 + 44 city3_stop2 * city7_stop1
 + 146 city3_stop2 * city8_stop1 + 74 city3_stop2 * city9_stop1 + 152 city3_stop2 * city10_stop1
 + 160 city3_stop3 * city4_stop4 + 158 city3_stop3 * city5_stop4 + 168 city3_stop3 * city6_stop4
 + 44 city3_stop3 * city7_stop4 + 146 city3_stop3 * city8_stop4 + 74 city3_stop3 * city9_stop4
 + 152 city3_stop3 * city10_stop4 + 160 city3_stop3 * city4_stop2 + 158 city3_stop3 * city5_stop2
 + 168 city3_stop3 * city6_stop2 + 44 city3_stop3 * city7_stop2 + 146 city3_stop3 * city8_stop2
 + 74 city3_stop3 * city9_stop2 + 152 city3_stop3 * city10_stop2 + 160 city3_stop4 * city4_stop5
 + 158 city3_stop4 * city5_stop5 + 168 city3_stop4 * city6_stop5 + 44 city3_stop4 * city7_stop5
 + 146 city3_stop4 * city8_stop5 + 74 city3_stop4 * city9_stop5 + 152 city3_stop4 * city10_stop5
 + 160 city3_stop4 * city4_stop3 + 158 city3_stop4 * city5_stop3 + 168 city3_stop4 * city6_stop3
 + 44 city3_stop4 * city7_stop3 + 146 city3_stop4 * city8_stop3 + 74 city3_stop4 * city9_stop3
 + 152 city3_stop4 * city10_stop3 + 160 city3_stop5 * city4_stop6 + 158 city3_stop5 * city5_stop6
 + 168 city3_stop5 * city6_stop6 + 44 city3_stop5 * city7_stop6 + 146 city3_stop5 * city8_stop6
 + 74 city3_stop5 * city9_stop6 + 152 city3_stop5 * city10_stop6 + 160 city3_stop5 * city4_stop4
 + 158 city3_stop5 * city5_stop4 + 168 city3_stop5 * city6_stop4 + 44 city3_stop5 * city7_stop4
 + 146 city3_stop5 * city8_stop4 + 74 city3_stop5 * city9_stop4 + 152 city3_stop5 * city10_stop4
 + 160 city3_stop6 * city4_stop7 + 158 city3_stop6 * city5_stop7 + 168 city3_stop6 * city6_stop7
 + 44 city3_stop6 * city7_stop7 + 146 city3_stop6 * city8_stop7 + 74 city3_stop6 * city9_stop7
 + 152 city3_stop6 * city10_stop7 + 160 city3_stop6 * city4_stop5 + 158 city3_stop6 * city5_stop5
 + 168 city3_stop6 * city6_stop5 + 44 city3_stop6 * city7_stop5 + 146 city3_stop6 * city8_stop5
 + 74 city3_stop6 * city9_stop5 + 152 city3_stop6 * city10_stop5 + 160 city3_stop7 * city4_stop8
 + 158 city3_stop7 * city5_stop8 + 168 city3_stop7 * city6_stop8 + 44 city3_stop7 * city7_stop8
 + 146 city3_stop7 * city8_stop8 + 74 city3_stop7 * city9_stop8 + 152 city3_stop7 * city10_stop8
 + 160 city3_stop7 * city4_stop6 + 158 city3_stop7 * city5_stop6 + 168 city3_stop7 * city6_stop6
 + 44 city3_stop7 * city7_stop6 + 146 city3_stop7 * city8_stop6 + 74 city3_stop7 * city9_stop6
 + 152 city3_stop7 * city10_stop6 + 160 city3_stop8 * city4_stop9 + 158 city3_stop8 * city5_stop9
 + 168 city3_stop8 * city6_stop9 + 44 city3_stop8 * city7_stop9 + 146 city3_stop8 * city8_stop9
 + 74 city3_stop8 * city9_stop9 + 152 city3_stop8 * city10_stop9 + 160 city3_stop8 * city4_stop7
 + 158 city3_stop8 * city5_stop7 + 168 city3_stop8 * city6_stop7 + 44 city3_stop8 * city7_stop7
 + 146 city3_stop8 * city8_stop7 + 74 city3_stop8 * city9_stop7 + 152 city3_stop8 * city10_stop7
 + 160 city3_stop9 * city4_stop10 + 158 city3_stop9 * city5_stop10 + 168 city3_stop9 * city6_stop10
 + 44 city3_stop9 * city7_stop10 + 146 city3_stop9 * city8_stop10 + 74 city3_stop9 * city9_stop10
 + 152 city3_stop9 * city10_stop10 + 160 city3_stop9 * city4_stop8 + 158 city3_stop9 * city5_stop8
 + 168 city3_stop9 * city6_stop8 + 44 city3_stop9 * city7_stop8 + 146 city3_stop9 * city8_stop8
 + 74 city3_stop9 * city9_stop8 + 152 city3_stop9 * city10_stop8 + 160 city3_stop10 * city4_stop1
 + 158 city3_stop10 * city5_stop1 + 168 city3_stop10 * city6_stop1 + 44 city3_stop10 * city7_stop1
 + 146 city3_stop10 * city8_stop1 + 74 city3_stop10 * city9_stop1 + 152 city3_stop10 * city10_stop1
 + 160 city3_stop10 * city4_stop9 + 158 city3_stop10 * city5_stop9 + 168 city3_stop10 * city6_stop9
 + 44 city3_stop10 * city7_stop9 + 146 city3_stop10 * city8_stop9 + 74 city3_stop10 * city9_stop9
 + 152 city3_stop10 * city10_stop9 + 80 city4_stop1 * city5_stop2 + 8 city4_stop1 * city6_stop2
 + 114 city4_stop1 * city7_stop2 + 58 city4_stop1 * city8_stop2 + 120 city4_stop1 * city9_stop2
 + 8 city4_stop1 * city10_stop2 + 80 city4_stop1 * city5_stop10 + 8 city4_stop1 * city6_stop10
 + 114 city4_stop1 * city7_stop10 + 58 city4_stop1 * city8_stop10 + 120 city4_stop1 * city9_stop10
 + 8 city4_stop1 * city10_stop10 + 80 city4_stop2 * city5_stop3 + 8 city4_stop2 * city6_stop3
 + 114 city4_stop2 * city7_stop3 + 58 city4_stop2 * city8_stop3 + 120 city4_stop2 * city9_stop3
 + 8 city4_stop2 * city10_stop3 + 80 city4_stop2 * city5_stop1 + 8 city4_stop2 * city6_stop1
 + 114 city4_stop2 * city7_stop1 + 58 city4_stop2 * city8_stop1 + 120 city4_stop2 * city9_stop1
 + 8 city4_stop2 * city10_stop1 + 80 city4_stop3 * city5_stop4 + 8 city4_stop3 * city6_stop4
 + 114 city4_stop3 * city7_stop4 + 58 city4_stop3 * city8_stop4 + 120 city4_stop3 * city9_stop4
 + 8 city4_stop3 * city10_stop4 + 80 city4_stop3 * city5_stop2 + 8 city4_stop3 * city6_stop2
 + 114 city4_stop3 * city7_stop2 + 58 city4_stop3 * city8_stop2 + 120 city4_stop3 * city9_stop2
 + 8 city4_stop3 * city10_stop2 + 80 city4_stop4 * city5_stop5 + 8 city4_stop4 * city6_stop5
 + 114 city4_stop4 * city7_stop5 + 58 city4_stop4 * city8_stop5 + 120 city4_stop4 * city9_stop5
 + 8 city4_stop4 * city10_stop5 + 80 city4_stop4 * city5_stop3 + 8 city4_stop4 * city6_stop3
 + 114 city4_stop4 * city7_stop3 + 58 city4_stop4 * city8_stop3 + 120 city4_stop4 * city9_stop3
 + 8 city4_stop4 * city10_stop3 + 80 city4_stop5 * city5_stop6 + 8 city4_stop5 * city6_stop6
 + 114 city4_stop5 * city7_stop6 + 58 city4_stop5 * city8_stop6 + 120 city4_stop5 * city9_stop6
 + 8 city4_stop5 * city10_stop6 + 80 city4_stop5 * city5_stop4 + 8 city4_stop5 * city6_stop4
 + 114 city4_stop5 * city7_stop4 + 58 city4_stop5 * city8_stop4 + 120 city4_stop5 * city9_stop4
 + 8 city4_stop5 * city10_stop4 + 80 city4_stop6 * city5_stop7 + 8 city4_stop6 * city6_stop7
 + 114 city4_stop6 * city7_stop7 + 58 city4_stop6 * city8_stop7 + 120 city4_stop6 * city9_stop7
 + 8 city4_stop6 * city10_stop7 + 80 city4_stop6 * city5_stop5 + 8 city4_stop6 * city6_stop5
 + 114 city4_stop6 * city7_stop5 + 58 city4_stop6 * city8_stop5 + 120 city4_stop6 * city9_stop5
 + 8 city4_stop6 * city10_stop5 + 80 city4_stop7 * city5_stop8 + 8 city4_stop7 * city6_stop8
 + 114 city4_stop7 * city7_stop8 + 58 city4_stop7 * city8_stop8 + 120 city4_stop7 * city9_stop8
 + 8 city4_stop7 * city10_stop8 + 80 city4_stop7 * city5_stop6 + 8 city4_stop7 * city6_stop6
 + 114 city4_stop7 * city7_stop6 + 58 city4_stop7 * city8_stop6 + 120 city4_stop7 * city9_stop6
 + 8 city4_stop7 * city10_stop6 + 80 city4_stop8 * city5_stop9 + 8 city4_stop8 * city6_stop9
 + 114 city4_stop8 * city7_stop9 + 58 city4_stop8 * city8_stop9 + 120 city4_stop8 * city9_stop9
 + 8 city4_stop8 * city10_stop9 + 80 city4_stop8 * city5_stop7 + 8 city4_stop8 * city6_stop7
 + 114 city4_stop8 * city7_stop7 + 58 city4_stop8 * city8_stop7 + 120 city4_stop8 * city9_stop7
 + 8 city4_stop8 * city10_stop7 + 80 city4_stop9 * city5_stop10 + 8 city4_stop9 * city6_stop10
 + 114 city4_stop9 * city7_stop10 + 58 city4_stop9 * city8_stop10 + 120 city4_stop9 * city9_stop10
 + 8 city4_stop9 * city10_stop10 + 80 city4_stop9 * city5_stop8 + 8 city4_stop9 * city6_stop8
 + 114 city4_stop9 * city7_stop8 + 58 city4_stop9 * city8_stop8 + 120 city4_stop9 * city9_stop8
 + 8 city4_stop9 * city10_stop8 + 80 city4_stop10 * city5_stop1 + 8 city4_stop10 * city6_stop1
 + 114 city4_stop10 * city7_stop1 + 58 city4_stop10 * city8_stop1 + 120 city4_stop10 * city9_stop1
 + 8 city4_stop10 * city10_stop1 + 80 city4_stop10 * city5_stop9 + 8 city4_stop10 * city6_stop9
 + 114 city4_stop10 * city7_stop9 + 58 city4_stop10 * city8_stop9 + 120 city4_stop10 * city9_stop9
 + 8 city4_stop10 * city10_stop9 + 84 city5_stop1 * city6_stop2 + 122 city5_stop1 * city7_stop2
 + 132 city5_stop1 * city8_stop2 + 158 city5_stop1 * city9_stop2 + 80 city5_stop1 * city10_stop2
 + 84 city5_stop1 * city6_stop10 + 122 city5_stop1 * city7_stop10 + 132 city5_stop1 * city8_stop10
 + 158 city5_stop1 * city9_stop10 + 80 city5_stop1 * city10_stop10 + 84 city5_stop2 * city6_stop3
 + 122 city5_stop2 * city7_stop3 + 132 city5_stop2 * city8_stop3 + 158 city5_stop2 * city9_stop3
 + 80 city5_stop2 * city10_stop3 + 84 city5_stop2 * city6_stop1 + 122 city5_stop2 * city7_stop1
 + 132 city5_stop2 * city8_stop1 + 158 city5_stop2 * city9_stop1 + 80 city5_stop2 * city10_stop1
 + 84 city5_stop3 * city6_stop4 + 122 city5_stop3 * city7_stop4 + 132 city5_stop3 * city8_stop4
 + 158 city5_stop3 * city9_stop4 + 80 city5_stop3 * city10_stop4 + 84 city5_stop3 * city6_stop2
 + 122 city5_stop3 * city7_stop2 + 132 city5_stop3 * city8_stop2 + 158 city5_stop3 * city9_stop2
 + 80 city5_stop3 * city10_stop2 + 84 city5_stop4 * city6_stop5 + 122 city5_stop4 * city7_stop5
 + 132 city5_stop4 * city8_stop5 + 158 city5_stop4 * city9_stop5 + 80 city5_stop4 * city10_stop5
 + 84 city5_stop4 * city6_stop3 + 122 city5_stop4 * city7_stop3 + 132 city5_stop4 * city8_stop3
 + 158 city5_stop4 * city9_stop3 + 80 city5_stop4 * city10_stop3 + 84 city5_stop5 * city6_stop6
 + 122 city5_stop5 * city7_stop6 + 132 city5_stop5 * city8_stop6 + 158 city5_stop5 * city9_stop6
 + 80 city5_stop5 * city10_stop6 + 84 city5_stop5 * city6_stop4 + 122 city5_stop5 * city7_stop4
 + 132 city5_stop5 * city8_stop4 + 158 city5_stop5 * city9_stop4 + 80 city5_stop5 * city10_stop4
 + 84 city5_stop6 * city6_stop7 + 122 city5_stop6 * city7_stop7 + 132 city5_stop6 * city8_stop7
 + 158 city5_stop6 * city9_stop7 + 80 city5_stop6 * city10_stop7 + 84 city5_stop6 * city6_stop5
 + 122 city5_stop6 * city7_stop5 + 132 city5_stop6 * city8_stop5 + 158 city5_stop6 * city9_stop5
 + 80 city5_stop6 * city10_stop5 + 84 city5_stop7 * city6_stop8 + 122 city5_stop7 * city7_stop8
 + 132 city5_stop7 * city8_stop8 + 158 city5_stop7 * city9_stop8 + 80 city5_stop7 * city10_stop8
 + 84 city5_stop7 * city6_stop6 + 122 city5_stop7 * city7_stop6 + 132 city5_stop7 * city8_stop6
 + 158 city5_stop7 * city9_stop6 + 80 city5_stop7 * city10_stop6 + 84 city5_stop8 * city6_stop9
 + 122 city5_stop8 * city7_stop9 + 132 city5_stop8 * city8_stop9 + 158 city5_stop8 * city9_stop9
 + 80 city5_stop8 * city10_stop9 + 84 city5_stop8 * city6_stop7 + 122 city5_stop8 * city7_stop7
 + 132 city5_stop8 * city8_stop7 + 158 city5_stop8 * city9_stop7 + 80 city5_stop8 * city10_stop7
 + 84 city5_stop9 * city6_stop10 + 122 city5_stop9 * city7_stop10 + 132 city5_stop9 * city8_stop10
 + 158 city5_stop9 * city9_stop10 + 80 city5_stop9 * city10_stop10 + 84 city5_stop9 * city6_stop8
 + 122 city5_stop9 * city7_stop8 + 132 city5_stop9 * city8_stop8 + 158 city5_stop9 * city9_stop8
 + 80 city5_stop9 * city10_stop8 + 84 city5_stop10 * city6_stop1 + 122 city5_stop10 * city7_stop1
 + 132 city5_stop10 * city8_stop1 + 158 city5_stop10 * city9_stop1 + 80 city5_stop10 * city10_stop1
 + 84 city5_stop10 * city6_stop9 + 122 city5_stop10 * city7_stop9 + 132 city5_stop10 * city8_stop9
 + 158 city5_stop10 * city9_stop9 + 80 city5_stop10 * city10_stop9 + 124 city6_stop1 * city7_stop2
 + 60 city6_stop1 * city8_stop2 + 126 city6_stop1 * city9_stop2 + 16 city6_stop1 * city10_stop2
 + 124 city6_stop1 * city7_stop10 + 60 city6_stop1 * city8_stop10 + 126 city6_stop1 * city9_stop10
 + 16 city6_stop1 * city10_stop10 + 124 city6_stop2 * city7_stop3 + 60 city6_stop2 * city8_stop3
 + 126 city6_stop2 * city9_stop3 + 16 city6_stop2 * city10_stop3 + 124 city6_stop2 * city7_stop1
 + 60 city6_stop2 * city8_stop1 + 126 city6_stop2 * city9_stop1 + 16 city6_stop2 * city10_stop1
 + 124 city6_stop3 * city7_stop4 + 60 city6_stop3 * city8_stop4 + 126 city6_stop3 * city9_stop4
 + 16 city6_stop3 * city10_stop4 + 124 city6_stop3 * city7_stop2 + 60 city6_stop3 * city8_stop2
 + 126 city6_stop3 * city9_stop2 + 16 city6_stop3 * city10_stop2 + 124 city6_stop4 * city7_stop5
 + 60 city6_stop4 * city8_stop5 + 126 city6_stop4 * city9_stop5 + 16 city6_stop4 * city10_stop5
 + 124 city6_stop4 * city7_stop3 + 60 city6_stop4 * city8_stop3 + 126 city6_stop4 * city9_stop3
 + 16 city6_stop4 * city10_stop3 + 124 city6_stop5 * city7_stop6 + 60 city6_stop5 * city8_stop6
 + 126 city6_stop5 * city9_stop6 + 16 city6_stop5 * city10_stop6 + 124 city6_stop5 * city7_stop4
 + 60 city6_stop5 * city8_stop4 + 126 city6_stop5 * city9_stop4 + 16 city6_stop5 * city10_stop4
 + 124 city6_stop6 * city7_stop7 + 60 city6_stop6 * city8_stop7 + 126 city6_stop6 * city9_stop7
 + 16 city6_stop6 * city10_stop7 + 124 city6_stop6 * city7_stop5 + 60 city6_stop6 * city8_stop5
 + 126 city6_stop6 * city9_stop5 + 16 city6_stop6 * city10_stop5 + 124 city6_stop7 * city7_stop8
 + 60 city6_stop7 * city8_stop8 + 126 city6_stop7 * city9_stop8 + 16 city6_stop7 * city10_stop8
 + 124 city6_stop7 * city7_stop6 + 60 city6_stop7 * city8_stop6 + 126 city6_stop7 * city9_stop6
 + 16 city6_stop7 * city10_stop6 + 124 city6_stop8 * city7_stop9 + 60 city6_stop8 * city8_stop9
 + 126 city6_stop8 * city9_stop9 + 16 city6_stop8 * city10_stop9 + 124 city6_stop8 * city7_stop7
 + 60 city6_stop8 * city8_stop7 + 126 city6_stop8 * city9_stop7 + 16 city6_stop8 * city10_stop7
 + 124 city6_stop9 * city7_stop10 + 60 city6_stop9 * city8_stop10 + 126 city6_stop9 * city9_stop10
 + 16 city6_stop9 * city10_stop10 + 124 city6_stop9 * city7_stop8 + 60 city6_stop9 * city8_stop8
 + 126 city6_stop9 * city9_stop8 + 16 city6_stop9 * city10_stop8 + 124 city6_stop10 * city7_stop1
 + 60 city6_stop10 * city8_stop1 + 126 city6_stop10 * city9_stop1 + 16 city6_stop10 * city10_stop1
 + 124 city6_stop10 * city7_stop9 + 60 city6_stop10 * city8_stop9 + 126 city6_stop10 * city9_stop9
 + 16 city6_stop10 * city10_stop9 + 106 city7_stop1 * city8_stop2 + 54 city7_stop1 * city9_stop2
 + 108 city7_stop1 * city10_stop2 + 106 city7_stop1 * city8_stop10 + 54 city7_stop1 * city9_stop10
 + 108 city7_stop1 * city10_stop10 + 106 city7_stop2 * city8_stop3 + 54 city7_stop2 * city9_stop3
 + 108 city7_stop2 * city10_stop3 + 106 city7_stop2 * city8_stop1 + 54 city7_stop2 * city9_stop1
 + 108 city7_stop2 * city10_stop1 + 106 city7_stop3 * city8_stop4 + 54 city7_stop3 * city9_stop4
 + 108 city7_stop3 * city10_stop4 + 106 city7_stop3 * city8_stop2 + 54 city7_stop3 * city9_stop2
 + 108 city7_stop3 * city10_stop2 + 106 city7_stop4 * city8_stop5 + 54 city7_stop4 * city9_stop5
 + 108 city7_stop4 * city10_stop5 + 106 city7_stop4 * city8_stop3 + 54 city7_stop4 * city9_stop3
 + 108 city7_stop4 * city10_stop3 + 106 city7_stop5 * city8_stop6 + 54 city7_stop5 * city9_stop6
 + 108 city7_stop5 * city10_stop6 + 106 city7_stop5 * city8_stop4 + 54 city7_stop5 * city9_stop4
 + 108 city7_stop5 * city10_stop4 + 106 city7_stop6 * city8_stop7 + 54 city7_stop6 * city9_stop7
 + 108 city7_stop6 * city10_stop7 + 106 city7_stop6 * city8_stop5 + 54 city7_stop6 * city9_stop5
 + 108 city7_stop6 * city10_stop5 + 106 city7_stop7 * city8_stop8 + 54 city7_stop7 * city9_stop8
 + 108 city7_stop7 * city10_stop8 + 106 city7_stop7 * city8_stop6 + 54 city7_stop7 * city9_stop6
 + 108 city7_stop7 * city10_stop6 + 106 city7_stop8 * city8_stop9 + 54 city7_stop8 * city9_stop9
 + 108 city7_stop8 * city10_stop9 + 106 city7_stop8 * city8_stop7 + 54 city7_stop8 * city9_stop7
 + 108 city7_stop8 * city10_stop7 + 106 city7_stop9 * city8_stop10 + 54 city7_stop9 * city9_stop10
 + 108 city7_stop9 * city10_stop10 + 106 city7_stop9 * city8_stop8 + 54 city7_stop9 * city9_stop8
 + 108 city7_stop9 * city10_stop8 + 106 city7_stop10 * city8_stop1 + 54 city7_stop10 * city9_stop1
 + 108 city7_stop10 * city10_stop1 + 106 city7_stop10 * city8_stop9 + 54 city7_stop10 * city9_stop9
 + 108 city7_stop10 * city10_stop9 + 84 city8_stop1 * city9_stop2 + 56 city8_stop1 * city10_stop2
 + 84 city8_stop1 * city9_stop10 + 56 city8_stop1 * city10_stop10 + 84 city8_stop2 * city9_stop3
 + 56 city8_stop2 * city10_stop3 + 84 city8_stop2 * city9_stop1 + 56 city8_stop2 * city10_stop1
 + 84 city8_stop3 * city9_stop4 + 56 city8_stop3 * city10_stop4 + 84 city8_stop3 * city9_stop2
 + 56 city8_stop3 * city10_stop2 + 84 city8_stop4 * city9_stop5 + 56 city8_stop4 * city10_stop5
 + 84 city8_stop4 * city9_stop3 + 56 city8_stop4 * city10_stop3 + 84 city8_stop5 * city9_stop6
 + 56 city8_stop5 * city10_stop6 + 84 city8_stop5 * city9_stop4 + 56 city8_stop5 * city10_stop4
 + 84 city8_stop6 * city9_stop7 + 56 city8_stop6 * city10_stop7 + 84 city8_stop6 * city9_stop5
 + 56 city8_stop6 * city10_stop5 + 84 city8_stop7 * city9_stop8 + 56 city8_stop7 * city10_stop8
 + 84 city8_stop7 * city9_stop6 + 56 city8_stop7 * city10_stop6 + 84 city8_stop8 * city9_stop9
 + 56 city8_stop8 * city10_stop9 + 84 city8_stop8 * city9_stop7 + 56 city8_stop8 * city10_stop7
 + 84 city8_stop9 * city9_stop10 + 56 city8_stop9 * city10_stop10 + 84 city8_stop9 * city9_stop8
 + 56 city8_stop9 * city10_stop8 + 84 city8_stop10 * city9_stop1 + 56 city8_stop10 * city10_stop1
 + 84 city8_stop10 * city9_stop9 + 56 city8_stop10 * city10_stop9 + 112 city9_stop1 * city10_stop2
 + 112 city9_stop1 * city10_stop10 + 112 city9_stop2 * city10_stop3 + 112 city9_stop2 * city10_stop1
 + 112 city9_stop3 * city10_stop4 + 112 city9_stop3 * city10_stop2 + 112 city9_stop4 * city10_stop5
 + 112 city9_stop4 * city10_stop3 + 112 city9_stop5 * city10_stop6 + 112 city9_stop5 * city10_stop4
 + 112 city9_stop6 * city10_stop7 + 112 city9_stop6 * city10_stop5 + 112 city9_stop7 * city10_stop8
 + 112 city9_stop7 * city10_stop6 + 112 city9_stop8 * city10_stop9 + 112 city9_stop8 * city10_stop7
 + 112 city9_stop9 * city10_stop10 + 112 city9_stop9 * city10_stop8
 + 112 city9_stop10 * city10_stop1 + 112 city9_stop10 * city10_stop9 ] / 2
Subject To
 city1: + 1 city1_stop1 + 1 city1_stop2 + 1 city1_stop3 + 1 city1_stop4 + 1 city1_stop5
 + 1 city1_stop6 + 1 city1_stop7 + 1 city1_stop8 + 1 city1_stop9 + 1 city1_stop10 = 1
 city2: + 1 city2_stop1 + 1 city2_stop2 + 1 city2_stop3 + 1 city2_stop4 + 1 city2_stop5
 + 1 city2_stop6 + 1 city2_stop7 + 1 city2_stop8 + 1 city2_stop9 + 1 city2_stop10 = 1
 city3: + 1 city3_stop1 + 1 city3_stop2 + 1 city3_stop3 + 1 city3_stop4 + 1 city3_stop5
 + 1 city3_stop6 + 1 city3_stop7 + 1 city3_stop8 + 1 city3_stop9 + 1 city3_stop10 = 1
 city4: + 1 city4_stop1 + 1 city4_stop2 + 1 city4_stop3 + 1 city4_stop4 + 1 city4_stop5
 + 1 city4_stop6 + 1 city4_stop7 + 1 city4_stop8 + 1 city4_stop9 + 1 city4_stop10 = 1
 city5: + 1 city5_stop1 + 1 city5_stop2 + 1 city5_stop3 + 1 city5_stop4 + 1 city5_stop5
 + 1 city5_stop6 + 1 city5_stop7 + 1 city5_stop8 + 1 city5_stop9 + 1 city5_stop10 = 1
 city6: + 1 city6_stop1 + 1 city6_stop2 + 1 city6_stop3 + 1 city6_stop4 + 1 city6_stop5
 + 1 city6_stop6 + 1 city6_stop7 + 1 city6_stop8 + 1 city6_stop9 + 1 city6_stop10 = 1
 city7: + 1 city7_stop1 + 1 city7_stop2 + 1 city7_stop3 + 1 city7_stop4 + 1 city7_stop5
 + 1 city7_stop6 + 1 city7_stop7 + 1 city7_stop8 + 1 city7_stop9 + 1 city7_stop10 = 1
 city8: + 1 city8_stop1 + 1 city8_stop2 + 1 city8_stop3 + 1 city8_stop4 + 1 city8_stop5
 + 1 city8_stop6 + 1 city8_stop7 + 1 city8_stop8 + 1 city8_stop9 + 1 city8_stop10 = 1
 city9: + 1 city9_stop1 + 1 city9_stop2 + 1 city9_stop3 + 1 city9_stop4 + 1 city9_stop5
 + 1 city9_stop6 + 1 city9_stop7 + 1 city9_stop8 + 1 city9_stop9 + 1 city9_stop10 = 1
 city10: + 1 city10_stop1 + 1 city10_stop2 + 1 city10_stop3 + 1 city10_stop4 + 1 city10_stop5
 + 1 city10_stop6 + 1 city10_stop7 + 1 city10_stop8 + 1 city10_stop9 + 1 city10_stop10 = 1
 stop1: + 1 city1_stop1 + 1 city2_stop1 + 1 city3_stop1 + 1 city4_stop1 + 1 city5_stop1
 + 1 city6_stop1 + 1 city7_stop1 + 1 city8_stop1 + 1 city9_stop1 + 1 city10_stop1 = 1
 stop2: + 1 city1_stop2 + 1 city2_stop2 + 1 city3_stop2 + 1 city4_stop2 + 1 city5_stop2
 + 1 city6_stop2 + 1 city7_stop2 + 1 city8_stop2 + 1 city9_stop2 + 1 city10_stop2 = 1
 stop3: + 1 city1_stop3 + 1 city2_stop3 + 1 city3_stop3 + 1 city4_stop3 + 1 city5_stop3
 + 1 city6_stop3 + 1 city7_stop3 + 1 city8_stop3 + 1 city9_stop3 + 1 city10_stop3 = 1
 stop4: + 1 city1_stop4 + 1 city2_stop4 + 1 city3_stop4 + 1 city4_stop4 + 1 city5_stop4
 + 1 city6_stop4 + 1 city7_stop4 + 1 city8_stop4 + 1 city9_stop4 + 1 city10_stop4 = 1
 stop5: + 1 city1_stop5 + 1 city2_stop5 + 1 city3_stop5 + 1 city4_stop5 + 1 city5_stop5
 + 1 city6_stop5 + 1 city7_stop5 + 1 city8_stop5 + 1 city9_stop5 + 1 city10_stop5 = 1
 stop6: + 1 city1_stop6 + 1 city2_stop6 + 1 city3_stop6 + 1 city4_stop6 + 1 city5_stop6
 + 1 city6_stop6 + 1 city7_stop6 + 1 city8_stop6 + 1 city9_stop6 + 1 city10_stop6 = 1
 stop7: + 1 city1_stop7 + 1 city2_stop7 + 1 city3_stop7 + 1 city4_stop7 + 1 city5_stop7
 + 1 city6_stop7 + 1 city7_stop7 + 1 city8_stop7 + 1 city9_stop7 + 1 city10_stop7 = 1
 stop8: + 1 city1_stop8 + 1 city2_stop8 + 1 city3_stop8 + 1 city4_stop8 + 1 city5_stop8
 + 1 city6_stop8 + 1 city7_stop8 + 1 city8_stop8 + 1 city9_stop8 + 1 city10_stop8 = 1
 stop9: + 1 city1_stop9 + 1 city2_stop9 + 1 city3_stop9 + 1 city4_stop9 + 1 city5_stop9
 + 1 city6_stop9 + 1 city7_stop9 + 1 city8_stop9 + 1 city9_stop9 + 1 city10_stop9 = 1
 stop10: + 1 city1_stop10 + 1 city2_stop10 + 1 city3_stop10 + 1 city4_stop10 + 1 city5_stop10
 + 1 city6_stop10 + 1 city7_stop10 + 1 city8_stop10 + 1 city9_stop10 + 1 city10_stop10 = 1
Bounds
Binaries
 city1_stop1 city1_stop2 city1_stop3 city1_stop4 city1_stop5 city1_stop6 city1_stop7 city1_stop8
 city1_stop9 city1_stop10 city2_stop1 city2_stop2 city2_stop3 city2_stop4 city2_stop5 city2_stop6
 city2_stop7 city2_stop8 city2_stop9 city2_stop10 city3_stop1 city3_stop2 city3_stop3 city3_stop4
 city3_stop5 city3_stop6 city3_stop7 city3_stop8 city3_stop9 city3_stop10 city4_stop1 city4_stop2
 city4_stop3 city4_stop4 city4_stop5 city4_stop6 city4_stop7 city4_stop8 city4_stop9 city4_stop10
 city5_stop1 city5_stop2 city5_stop3 city5_stop4 city5_stop5 city5_stop6 city5_stop7 city5_stop8
 city5_stop9 city5_stop10 city6_stop1 city6_stop2 city6_stop3 city6_stop4 city6_stop5 city6_stop6
 city6_stop7 city6_stop8 city6_stop9 city6_stop10 city7_stop1 city7_stop2 city7_stop3 city7_stop4
 city7_stop5 city7_stop6 city7_stop7 city7_stop8 city7_stop9 city7_stop10 city8_stop1 city8_stop2
 city8_stop3 city8_stop4 city8_stop5 city8_stop6 city8_stop7 city8_stop8 city8_stop9 city8_stop10
 city9_stop1 city9_stop2 city9_stop3 city9_stop4 city9_stop5 city9_stop6 city9_stop7 city9_stop8
 city9_stop9 city9_stop10 city10_stop1 city10_stop2 city10_stop3 city10_stop4 city10_stop5
 city10_stop6 city10_stop7 city10_stop8 city10_stop9 city10_stop10
End
