package dev.splitq.internal.generate;

import dev.splitq.model.ConstraintBuilder;
import dev.splitq.model.Model;
import dev.splitq.model.ModelBuilder;
import dev.splitq.model.Sense;
import java.util.Random;

/** Random choices of shares by Markowitz's trade between return and risk. */
public final class Portfolios {
    private static final int MOST_SHARES = 5000;
    private static final int SHARES_PER_SECTOR = 6;

    private Portfolios() {}

    /**
     * Returns the choice of exactly {@code chosen} shares for the most return less variance. Each share moves with the
     * market, with its sector and on its own, and the more it moves with the market the more it tends to return.
     */
    public static Model random(int shares, int chosen, long seed) {
        Arguments.inRange("the number of shares", shares, 1, MOST_SHARES);
        Arguments.inRange("the number to choose", chosen, 1, shares);
        Random random = Arguments.random(seed);
        int[] market = new int[shares];
        int[] sector = new int[shares];
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int i = 0; i < shares; i++) {
            model.binary("share" + (i + 1));
            market[i] = 1 + random.nextInt(3);
            sector[i] = 1 + random.nextInt(4);
            int ownVariance = 1 + random.nextInt(9);
            // Variance grows as the square of the holdings, so returns keep pace with their number.
            int gain = chosen * (4 * market[i] + 2 + random.nextInt(8));
            model.linear(i, gain - market[i] * market[i] - sector[i] * sector[i] - ownVariance);
            for (int j = 0; j < i; j++) {
                boolean sameSector = i / SHARES_PER_SECTOR == j / SHARES_PER_SECTOR;
                model.quadratic(i, j, -2 * (market[i] * market[j] + (sameSector ? sector[i] * sector[j] : 0)));
            }
        }
        ConstraintBuilder holdings = model.constraint("holdings");
        for (int i = 0; i < shares; i++) {
            holdings.linear(i, 1);
        }
        return holdings.equalTo(chosen).build();
    }
}
