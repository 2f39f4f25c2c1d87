package dev.splitq.internal.structure;

import java.util.Arrays;
import java.util.List;

/**
 * Lines up the members of different groups: those that share a product or a row stand for the same colour, agent or
 * machine. That holds only if no two members of one group end up with the same label.
 */
final class Labels {
    private Labels() {}

    /** Returns each variable's label, with -1 outside the groups, or an empty array if the groups do not line up. */
    static int[] of(Bits bits, List<Group> groups, int[] groupOf, List<int[]> rows) {
        if (groups.size() < 2) {
            return new int[0];
        }
        Incidence incidence = new Incidence(bits.size(), rows);
        int[] labels = new int[bits.size()];
        Arrays.fill(labels, -1);
        int[] lastLabelOfGroup = new int[groups.size()];
        Arrays.fill(lastLabelOfGroup, -1);
        boolean[] rowSeen = new boolean[rows.size()];
        int[] queue = new int[bits.size()];
        int label = 0;
        int largest = 0;
        for (int root = 0; root < labels.length; root++) {
            if (groupOf[root] < 0 || labels[root] >= 0) {
                continue;
            }
            int size = 0;
            queue[size++] = root;
            labels[root] = label;
            for (int head = 0; head < size; head++) {
                int v = queue[head];
                if (lastLabelOfGroup[groupOf[v]] == label) {
                    return new int[0];
                }
                lastLabelOfGroup[groupOf[v]] = label;
                for (int k = bits.couplings.start(v); k < bits.couplings.end(v); k++) {
                    size = reach(bits.couplings.neighbour(k), v, groupOf, labels, queue, size);
                }
                for (int k = 0; k < incidence.degree(v); k++) {
                    int row = incidence.set(v, k);
                    for (int m = 0; !rowSeen[row] && m < rows.get(row).length; m++) {
                        size = reach(rows.get(row)[m], v, groupOf, labels, queue, size);
                    }
                    rowSeen[row] = true;
                }
            }
            largest = Math.max(largest, size);
            label++;
        }
        return largest > 1 ? labels : new int[0];
    }

    /** Queues a new member of another group, and returns the queue's size. */
    private static int reach(int variable, int from, int[] groupOf, int[] labels, int[] queue, int size) {
        if (labels[variable] >= 0 || groupOf[variable] < 0 || groupOf[variable] == groupOf[from]) {
            return size;
        }
        labels[variable] = labels[from];
        queue[size] = variable;
        return size + 1;
    }
}
