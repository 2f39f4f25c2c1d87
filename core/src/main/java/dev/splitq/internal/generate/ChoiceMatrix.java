package dev.splitq.internal.generate;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;

/** A model under construction with a binary for each item and slot, such as {@code city3_stop5}. */
final class ChoiceMatrix {
    private final ModelBuilder builder = Model.builder();
    private final String itemWord;
    private final String slotWord;
    private final int items;
    private final int slots;

    ChoiceMatrix(String itemWord, int items, String slotWord, int slots) {
        this.itemWord = itemWord;
        this.slotWord = slotWord;
        this.items = items;
        this.slots = slots;
        for (int item = 1; item <= items; item++) {
            for (int slot = 1; slot <= slots; slot++) {
                builder.binary(itemWord + item + "_" + slotWord + slot);
            }
        }
    }

    /** Charges a cost where one item has one slot and another item another. */
    void pair(int item, int slot, int otherItem, int otherSlot, double cost) {
        if (cost != 0) {
            builder.quadratic(item * slots + slot, otherItem * slots + otherSlot, cost);
        }
    }

    void oneSlotForEachItem() {
        for (int item = 0; item < items; item++) {
            exactlyOne(itemWord + (item + 1), item * slots, 1, slots);
        }
    }

    void oneItemInEachSlot() {
        for (int slot = 0; slot < slots; slot++) {
            exactlyOne(slotWord + (slot + 1), slot, slots, items);
        }
    }

    /** Charges weight * (sum - 1)² for each item and each slot, in place of their rows. */
    void penaliseAllButPermutations(double weight) {
        for (int item = 0; item < items; item++) {
            penalise(item * slots, 1, slots, weight);
        }
        for (int slot = 0; slot < slots; slot++) {
            penalise(slot, slots, items, weight);
        }
    }

    Model build() {
        return builder.build();
    }

    private void exactlyOne(String name, int first, int stride, int count) {
        ConstraintBuilder row = builder.constraint(name);
        for (int k = 0; k < count; k++) {
            row.linear(first + k * stride, 1);
        }
        row.equalTo(1);
    }

    private void penalise(int first, int stride, int count, double weight) {
        builder.constant(weight);
        for (int k = 0; k < count; k++) {
            builder.linear(first + k * stride, -weight);
            for (int other = 0; other < k; other++) {
                builder.quadratic(first + other * stride, first + k * stride, 2 * weight);
            }
        }
    }
}
