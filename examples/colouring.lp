Minimize
 obj: + 0 node1_colour1 + 0 node1_colour2 + 0 node1_colour3 + 0 node2_colour1 + 0 node2_colour2
 + 0 node2_colour3 + 0 node3_colour1 + 0 node3_colour2 + 0 node3_colour3 + 0 node4_colour1
 + 0 node4_colour2 + 0 node4_colour3 + 0 node5_colour1 + 0 node5_colour2 + 0 node5_colour3
 + 0 node6_colour1 + 0 node6_colour2 + 0 node6_colour3 + 0 node7_colour1 + 0 node7_colour2
 + 0 node7_colour3 + 0 node8_colour1 + 0 node8_colour2 + 0 node8_colour3 + 0 node9_colour1
 + 0 node9_colour2 + 0 node9_colour3 + 0 node10_colour1 + 0 node10_colour2 + 0 node10_colour3
 + 0 node11_colour1 + 0 node11_colour2 + 0 node11_colour3 + 0 node12_colour1 + 0 node12_colour2
 + 0 node12_colour3 + 0 node13_colour1 + 0 node13_colour2 + 0 node13_colour3 + 0 node14_colour1
 + 0 node14_colour2 + 0 node14_colour3 + 0 node15_colour1 + 0 node15_colour2 + 0 node15_colour3
 + 0 node16_colour1 + 0 node16_colour2 + 0 node16_colour3 + 0 node17_colour1 + 0 node17_colour2
 + 0 node17_colour3 + 0 node18_colour1 + 0 node18_colour2 + 0 node18_colour3 + 0 node19_colour1
 + 0 node19_colour2 + 0 node19_colour3 + 0 node20_colour1 + 0 node20_colour2 + 0 node20_colour3
 + 0 node21_colour1 + 0 node21_colour2 + 0 node21_colour3 + 0 node22_colour1 + 0 node22_colour2
 + 0 node22_colour3 + 0 node23_colour1 + 0 node23_colour2 + 0 node23_colour3 + 0 node24_colour1
 + 0 node24_colour2 + 0 node24_colour3 + 0 node25_colour1 + 0 node25_colour2 + 0 node25_colour3
 + 0 node26_colour1 + 0 node26_colour2 + 0 node26_colour3 + 0 node27_colour1 + 0 node27_colour2
 + 0 node27_colour3 + 0 node28_colour1 + 0 node28_colour2 + 0 node28_colour3 + 0 node29_colour1
 + 0 node29_colour2 + 0 node29_colour3 + 0 node30_colour1 + 0 node30_colour2 + 0 node30_colour3 + [
 + 2 node1_colour1 * node30_colour1 + 2 node1_colour1 * node28_colour1
 + 2 node1_colour1 * node12_colour1 + 2 node1_colour1 * node21_colour1
 + 2 node1_colour2 * node30_colour2 + 2 node1_colour2 * node28_colour2
 + 2 node1_colour2 * node12_colour2 + 2 node1_colour2 * node21_colour2
 + 2 node1_colour3 * node30_colour3 + 2 node1_colour3 * node28_colour3
 + 2 node1_colour3 * node12_colour3 + 2 node1_colour3 * node21_colour3
 + 2 node2_colour1 * node8_colour1 + 2 node2_colour1 * node20_colour1
 + 2 node2_colour1 * node30_colour1 + 2 node2_colour1 * node7_colour1
 + 2 node2_colour2 * node8_colour2 + 2 node2_colour2 * node20_colour2
 + 2 node2_colour2 * node30_colour2 + 2 node2_colour2 * node7_colour2
 + 2 node2_colour3 * node8_colour3 + 2 node2_colour3 * node20_colour3
 + 2 node2_colour3 * node30_colour3 + 2 node2_colour3 * node7_colour3
 + 2 node3_colour1 * node13_colour1 + 2 node3_colour1 * node6_colour1
 + 2 node3_colour1 * node27_colour1 + 2 node3_colour1 * node19_colour1
 + 2 node3_colour1 * node17_colour1 + 2 node3_colour1 * node24_colour1
 + 2 node3_colour1 * node28_colour1 + 2 node3_colour2 * node13_colour2
 + 2 node3_colour2 * node6_colour2 + 2 node3_colour2 * node27_colour2
 + 2 node3_colour2 * node19_colour2 + 2 node3_colour2 * node17_colour2
 + 2 node3_colour2 * node24_colour2 + 2 node3_colour2 * node28_colour2
 + 2 node3_colour3 * node13_colour3 + 2 node3_colour3 * node6_colour3
 + 2 node3_colour3 * node27_colour3 + 2 node3_colour3 * node19_colour3
 + 2 node3_colour3 * node17_colour3 + 2 node3_colour3 * node24_colour3
 + 2 node3_colour3 * node28_colour3 + 2 node4_colour1 * node25_colour1
 + 2 node4_colour1 * node17_colour1 + 2 node4_colour1 * node30_colour1
 + 2 node4_colour1 * node10_colour1 + 2 node4_colour2 * node25_colour2
 + 2 node4_colour2 * node17_colour2 + 2 node4_colour2 * node30_colour2
 + 2 node4_colour2 * node10_colour2 + 2 node4_colour3 * node25_colour3
 + 2 node4_colour3 * node17_colour3 + 2 node4_colour3 * node30_colour3
 + 2 node4_colour3 * node10_colour3 + 2 node5_colour1 * node21_colour1
 + 2 node5_colour1 * node30_colour1 + 2 node5_colour1 * node29_colour1
 + 2 node5_colour1 * node15_colour1 + 2 node5_colour2 * node21_colour2
 + 2 node5_colour2 * node30_colour2 + 2 node5_colour2 * node29_colour2
 + 2 node5_colour2 * node15_colour2 + 2 node5_colour3 * node21_colour3
 + 2 node5_colour3 * node30_colour3 + 2 node5_colour3 * node29_colour3
 + 2 node5_colour3 * node15_colour3 + 2 node6_colour1 * node17_colour1
 + 2 node6_colour1 * node12_colour1 + 2 node6_colour2 * node17_colour2
 + 2 node6_colour2 * node12_colour2 + 2 node6_colour3 * node17_colour3
 + 2 node6_colour3 * node12_colour3 + 2 node7_colour1 * node14_colour1
 + 2 node7_colour1 * node8_colour1 + 2 node7_colour1 * node17_colour1
 + 2 node7_colour1 * node23_colour1 + 2 node7_colour1 * node18_colour1
 + 2 node7_colour2 * node14_colour2 + 2 node7_colour2 * node8_colour2
 + 2 node7_colour2 * node17_colour2 + 2 node7_colour2 * node23_colour2
 + 2 node7_colour2 * node18_colour2 + 2 node7_colour3 * node14_colour3
 + 2 node7_colour3 * node8_colour3 + 2 node7_colour3 * node17_colour3
 + 2 node7_colour3 * node23_colour3 + 2 node7_colour3 * node18_colour3
 + 2 node8_colour1 * node21_colour1 + 2 node8_colour1 * node12_colour1
 + 2 node8_colour2 * node21_colour2 + 2 node8_colour2 * node12_colour2
 + 2 node8_colour3 * node21_colour3 + 2 node8_colour3 * node12_colour3
 + 2 node10_colour1 * node17_colour1 + 2 node10_colour1 * node26_colour1
 + 2 node10_colour2 * node17_colour2 + 2 node10_colour2 * node26_colour2
 + 2 node10_colour3 * node17_colour3 + 2 node10_colour3 * node26_colour3
 + 2 node11_colour1 * node17_colour1 + 2 node11_colour1 * node14_colour1
 + 2 node11_colour2 * node17_colour2 + 2 node11_colour2 * node14_colour2
 + 2 node11_colour3 * node17_colour3 + 2 node11_colour3 * node14_colour3
 + 2 node12_colour1 * node14_colour1 + 2 node12_colour2 * node14_colour2
 + 2 node12_colour3 * node14_colour3 + 2 node13_colour1 * node17_colour1
 + 2 node13_colour2 * node17_colour2 + 2 node13_colour3 * node17_colour3
 + 2 node14_colour1 * node21_colour1 + 2 node14_colour1 * node29_colour1
 + 2 node14_colour2 * node21_colour2 + 2 node14_colour2 * node29_colour2
 + 2 node14_colour3 * node21_colour3 + 2 node14_colour3 * node29_colour3
 + 2 node15_colour1 * node27_colour1 + 2 node15_colour1 * node16_colour1
 + 2 node15_colour2 * node27_colour2 + 2 node15_colour2 * node16_colour2
 + 2 node15_colour3 * node27_colour3 + 2 node15_colour3 * node16_colour3
 + 2 node16_colour1 * node28_colour1 + 2 node16_colour1 * node19_colour1
 + 2 node16_colour2 * node28_colour2 + 2 node16_colour2 * node19_colour2
 + 2 node16_colour3 * node28_colour3 + 2 node16_colour3 * node19_colour3
 + 2 node17_colour1 * node21_colour1 + 2 node17_colour1 * node19_colour1
 + 2 node17_colour2 * node21_colour2 + 2 node17_colour2 * node19_colour2
 + 2 node17_colour3 * node21_colour3 + 2 node17_colour3 * node19_colour3
 + 2 node18_colour1 * node27_colour1 + 2 node18_colour1 * node30_colour1
 + 2 node18_colour1 * node22_colour1 + 2 node18_colour2 * node27_colour2
 + 2 node18_colour2 * node30_colour2 + 2 node18_colour2 * node22_colour2
 + 2 node18_colour3 * node27_colour3 + 2 node18_colour3 * node30_colour3
 + 2 node18_colour3 * node22_colour3 + 2 node19_colour1 * node26_colour1
 + 2 node19_colour1 * node29_colour1 + 2 node19_colour1 * node30_colour1
 + 2 node19_colour2 * node26_colour2 + 2 node19_colour2 * node29_colour2
 + 2 node19_colour2 * node30_colour2 + 2 node19_colour3 * node26_colour3
 + 2 node19_colour3 * node29_colour3 + 2 node19_colour3 * node30_colour3
 + 2 node20_colour1 * node24_colour1 + 2 node20_colour1 * node26_colour1
 + 2 node20_colour2 * node24_colour2 + 2 node20_colour2 * node26_colour2
 + 2 node20_colour3 * node24_colour3 + 2 node20_colour3 * node26_colour3
 + 2 node21_colour1 * node26_colour1 + 2 node21_colour1 * node28_colour1
 + 2 node21_colour2 * node26_colour2 + 2 node21_colour2 * node28_colour2
 + 2 node21_colour3 * node26_colour3 + 2 node21_colour3 * node28_colour3
 + 2 node22_colour1 * node28_colour1 + 2 node22_colour1 * node30_colour1
 + 2 node22_colour2 * node28_colour2 + 2 node22_colour2 * node30_colour2
 + 2 node22_colour3 * node28_colour3 + 2 node22_colour3 * node30_colour3
 + 2 node24_colour1 * node30_colour1 + 2 node24_colour2 * node30_colour2
 + 2 node24_colour3 * node30_colour3 + 2 node27_colour1 * node29_colour1
 + 2 node27_colour2 * node29_colour2 + 2 node27_colour3 * node29_colour3 ] / 2
Subject To
 node1: + 1 node1_colour1 + 1 node1_colour2 + 1 node1_colour3 = 1
 node2: + 1 node2_colour1 + 1 node2_colour2 + 1 node2_colour3 = 1
 node3: + 1 node3_colour1 + 1 node3_colour2 + 1 node3_colour3 = 1
 node4: + 1 node4_colour1 + 1 node4_colour2 + 1 node4_colour3 = 1
 node5: + 1 node5_colour1 + 1 node5_colour2 + 1 node5_colour3 = 1
 node6: + 1 node6_colour1 + 1 node6_colour2 + 1 node6_colour3 = 1
 node7: + 1 node7_colour1 + 1 node7_colour2 + 1 node7_colour3 = 1
 node8: + 1 node8_colour1 + 1 node8_colour2 + 1 node8_colour3 = 1
 node9: + 1 node9_colour1 + 1 node9_colour2 + 1 node9_colour3 = 1
 node10: + 1 node10_colour1 + 1 node10_colour2 + 1 node10_colour3 = 1
 node11: + 1 node11_colour1 + 1 node11_colour2 + 1 node11_colour3 = 1
 node12: + 1 node12_colour1 + 1 node12_colour2 + 1 node12_colour3 = 1
 node13: + 1 node13_colour1 + 1 node13_colour2 + 1 node13_colour3 = 1
 node14: + 1 node14_colour1 + 1 node14_colour2 + 1 node14_colour3 = 1
 node15: + 1 node15_colour1 + 1 node15_colour2 + 1 node15_colour3 = 1
 node16: + 1 node16_colour1 + 1 node16_colour2 + 1 node16_colour3 = 1
 node17: + 1 node17_colour1 + 1 node17_colour2 + 1 node17_colour3 = 1
 node18: + 1 node18_colour1 + 1 node18_colour2 + 1 node18_colour3 = 1
 node19: + 1 node19_colour1 + 1 node19_colour2 + 1 node19_colour3 = 1
 node20: + 1 node20_colour1 + 1 node20_colour2 + 1 node20_colour3 = 1
 node21: + 1 node21_colour1 + 1 node21_colour2 + 1 node21_colour3 = 1
 node22: + 1 node22_colour1 + 1 node22_colour2 + 1 node22_colour3 = 1
 node23: + 1 node23_colour1 + 1 node23_colour2 + 1 node23_colour3 = 1
 node24: + 1 node24_colour1 + 1 node24_colour2 + 1 node24_colour3 = 1
 node25: + 1 node25_colour1 + 1 node25_colour2 + 1 node25_colour3 = 1
 node26: + 1 node26_colour1 + 1 node26_colour2 + 1 node26_colour3 = 1
 node27: + 1 node27_colour1 + 1 node27_colour2 + 1 node27_colour3 = 1
 node28: + 1 node28_colour1 + 1 node28_colour2 + 1 node28_colour3 = 1
 node29: + 1 node29_colour1 + 1 node29_colour2 + 1 node29_colour3 = 1
 node30: + 1 node30_colour1 + 1 node30_colour2 + 1 node30_colour3 = 1
Bounds
Binaries
 node1_colour1 node1_colour2 node1_colour3 node2_colour1 node2_colour2 node2_colour3 node3_colour1
 node3_colour2 node3_colour3 node4_colour1 node4_colour2 node4_colour3 node5_colour1 node5_colour2
 node5_colour3 node6_colour1 node6_colour2 node6_colour3 node7_colour1 node7_colour2 node7_colour3
 node8_colour1 node8_colour2 node8_colour3 node9_colour1 node9_colour2 node9_colour3 node10_colour1
 node10_colour2 node10_colour3 node11_colour1 node11_colour2 node11_colour3 node12_colour1
 node12_colour2 node12_colour3 node13_colour1 node13_colour2 node13_colour3 node14_colour1
 node14_colour2 node14_colour3 node15_colour1 node15_colour2 node15_colour3 node16_colour1
 node16_colour2 node16_colour3 node17_colour1 node17_colour2 node17_colour3 node18_colour1
 node18_colour2 node18_colour3 node19_colour1 node19_colour2 node19_colour3 node20_colour1
 node20_colour2 node20_colour3 node21_colour1 node21_colour2 node21_colour3 node22_colour1
 node22_colour2 node22_colour3 node23_colour1 node23_colour2 node23_colour3 node24_colour1
 node24_colour2 node24_colour3 node25_colour1 node25_colour2 node25_colour3 node26_colour1
 node26_colour2 node26_colour3 node27_colour1 node27_colour2 node27_colour3 node28_colour1
 node28_colour2 node28_colour3 node29_colour1 node29_colour2 node29_colour3 node30_colour1
 node30_colour2 node30_colour3
End
