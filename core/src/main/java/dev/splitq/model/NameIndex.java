package dev.splitq.model;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds a variable's index by its name. A reader asks once or twice for each term, and a large {@link HashMap} misses the
 * cache four times an answer. So a short ASCII name is packed into a long, beside its index, and costs one miss.
 */
final class NameIndex {
    private static final int BITS_PER_CHARACTER = 7;
    private static final int LONGEST_PACKED = Long.SIZE / BITS_PER_CHARACTER;

    /** The key of an empty slot, and of a name that cannot be packed. */
    private static final long NONE = 0;

    private final Map<String, Integer> unpacked = new HashMap<>();

    /** Pairs of a key and an index, with linear probing, at most half full. */
    private long[] slots = new long[16];

    private int packedCount;

    NameIndex copy() {
        NameIndex copy = new NameIndex();
        copy.unpacked.putAll(unpacked);
        copy.slots = slots.clone();
        copy.packedCount = packedCount;
        return copy;
    }

    /** Returns the index of a name, or -1. */
    int get(String name) {
        long key = pack(name);
        if (key == NONE) {
            return unpacked.getOrDefault(name, -1);
        }
        int slot = slotOf(key);
        return slots[slot] == NONE ? -1 : (int) slots[slot + 1];
    }

    /** Adds a name that is not yet known. */
    void add(String name, int index) {
        long key = pack(name);
        if (key == NONE) {
            unpacked.put(name, index);
            return;
        }
        if (++packedCount > slots.length / 4) {
            grow();
        }
        store(key, index);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int slot = 0; slot < old.length; slot += 2) {
            if (old[slot] != NONE) {
                store(old[slot], old[slot + 1]);
            }
        }
    }

    private void store(long key, long index) {
        int slot = slotOf(key);
        slots[slot] = key;
        slots[slot + 1] = index;
    }

    /** Returns the slot that holds a key, or else the empty one where it belongs. */
    private int slotOf(long key) {
        long product = key * 0x9E3779B97F4A7C15L;
        int mask = slots.length - 2;
        int slot = (int) (((product ^ (product >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32) & mask;
        while (slots[slot] != key && slots[slot] != NONE) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private static long pack(String name) {
        if (name.length() > LONGEST_PACKED) {
            return NONE;
        }
        long key = NONE;
        for (int k = 0; k < name.length(); k++) {
            char character = name.charAt(k);
            if (character == 0 || character >= 1 << BITS_PER_CHARACTER) {
                return NONE;
            }
            key = (key << BITS_PER_CHARACTER) | character;
        }
        return key;
    }
}
