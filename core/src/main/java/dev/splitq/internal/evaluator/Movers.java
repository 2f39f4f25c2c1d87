package dev.splitq.internal.evaluator;

/**
 * For each row and direction, the entries whose variables have room to move the activity that way. It lets a chain
 * draw the one set variable of a long one-hot row in constant time.
 */
public final class Movers {
    private final Program program;
    private final int entries;
    private final int[] members;
    /** One more than an entry's position in {@link #members}, or 0. */
    private final int[] places;

    private final int[] counts;

    Movers(Program program) {
        this.program = program;
        entries = program.rowEntries.length;
        members = new int[2 * entries];
        places = new int[2 * entries];
        counts = new int[2 * program.rows.length];
    }

    public int count(int row, boolean raising) {
        return counts[2 * row + (raising ? 1 : 0)];
    }

    public int entry(int row, boolean raising, int position) {
        return members[(raising ? entries : 0) + program.rowStarts[row] + position];
    }

    public boolean canMove(int entry, boolean raising) {
        return places[(raising ? entries : 0) + entry] != 0;
    }

    void update(int entry, double slope, boolean canGrow, boolean canShrink) {
        place(entry, 1, slope > 0 ? canGrow : slope < 0 && canShrink);
        place(entry, 0, slope > 0 ? canShrink : slope < 0 && canGrow);
    }

    private void place(int entry, int side, boolean member) {
        int offset = side * entries;
        int place = places[offset + entry];
        if (member == (place != 0)) {
            return;
        }
        int row = program.entryRow[entry];
        int first = offset + program.rowStarts[row];
        if (member) {
            int position = first + counts[2 * row + side]++;
            members[position] = entry;
            places[offset + entry] = position + 1;
        } else {
            int last = members[first + --counts[2 * row + side]];
            members[place - 1] = last;
            places[offset + last] = place;
            places[offset + entry] = 0;
        }
    }
}
