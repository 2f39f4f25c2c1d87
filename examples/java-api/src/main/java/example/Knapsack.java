package example;

import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import dev.splitq.model.Variable;

/** Packs a rucksack in which a stove and a pot are worth more together than apart. */
public final class Knapsack {
    public static void main(String[] args) {
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
        Variable tent = builder.binary("tent");
        Variable stove = builder.binary("stove");
        Variable pot = builder.binary("pot");
        Variable meals = builder.integer("meals", 0, 3);
        builder.term(12, tent).term(3, stove).term(1, pot).term(4, meals).term(9, stove, pot);
        builder.constraint("weight").term(5, tent).term(2, stove).term(1, pot).term(1, meals).atMost(7);

        Result result = Splitq.builder().build().solve(builder.build());
        System.out.println(result.status() + ", worth " + result.objective() + " with " + result.value("meals") + " meals");
    }
}
