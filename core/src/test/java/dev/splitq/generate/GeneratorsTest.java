package dev.splitq.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 9, 40, 500})
    void antennaObjectiveIsThePapersFormulaCountedDeviceByDevice(double radius) {
        AntennaSites places = AntennaSites.random(40, 800, 3).withRadius(radius);
        Model model = places.model(20);
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
            double[] chosen = random.ints(40, 0, 2).asDoubleStream().toArray();
            double expected = 0;
            for (Point device : places.devices()) {
                long heard = IntStream.range(0, 40)
                        .filter(i -> chosen[i] == 1 && distance(places.sites().get(i), device) <= radius)
                        .count();
                expected += heard * (heard - 1) / 2.0 - heard / 4.0;
            }
            assertThat(model.objective(chosen)).isEqualTo(expected);
            assertThat(model.isFeasible(chosen))
                    .isEqualTo(
                            IntStream.range(0, 40).filter(i -> chosen[i] == 1).count() == 20);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 400, 3000})
    void aRandomSiteOverlapsAboutSixOthers(int sites) {
        assertThat(meanDegree(AntennaSites.random(sites, 20 * sites, 1).model(sites / 2)))
                .isBetween(5.0, 7.0);
    }

    @Test
    void theRadiusFitsSitesThatClusterInTwoDistantTowns() {
        AntennaSites town = AntennaSites.random(100, 2000, 1);
        AntennaSites both = AntennaSites.of(twice(town.sites()), twice(town.devices()));
        assertThat(meanDegree(both.model(100))).isBetween(5.0, 7.0);
    }

    @Test
    void oneSiteMakesAModel() {
        Point place = new Point(3, 4);
        assertThat(AntennaSites.of(List.of(place), List.of(place)).model(1).linear(0))
                .isEqualTo(-0.25);
    }

    @Test
    void aTorusJoinsEachNodeToItsFourNeighbours() {
        Model torus = MaxCuts.torus(3, 5, MaxCuts.Weights.SIGNS, 1);
        assertThat(torus.couplings().pairCount()).isEqualTo(30);
        assertThat(IntStream.range(torus.couplings().start(4), torus.couplings().end(4))
                        .map(torus.couplings()::neighbour))
                .containsExactlyInAnyOrder(0, 3, 9, 14);
        assertThat(IntStream.range(0, 60).mapToObj(torus.couplings()::weight)).containsOnly(-2.0, 2.0);
    }

    @Test
    void blobsWithinReachOfEachOtherAreACompleteGraph() {
        Model graph = MaxCuts.blobs(10, 3, 1, 1000, 1);
        assertThat(graph.objective(new double[] {1, 1, 1, 1, 0, 0, 0, 0, 0, 0})).isEqualTo(4 * 6);
    }

    @Test
    void aBlobHasTheEdgeDensityOfAGaussian() {
        // The squared distance between two points of one blob is exponential with mean 4 sigma^2.
        double expected = 1 - Math.exp(-2.5 * 2.5 / (4 * 1.5 * 1.5));
        assertThat(meanDegree(MaxCuts.blobs(1000, 1, 1.5, 2.5, 1)) / 999).isBetween(expected - 0.04, expected + 0.04);
    }

    @Test
    void theSeedDecidesThePlaces() {
        assertThat(AntennaSites.random(9, 9, 1).sites())
                .isEqualTo(AntennaSites.random(9, 9, 1).sites())
                .isNotEqualTo(AntennaSites.random(9, 9, 2).sites());
    }

    @Test
    void impossibleSizesAreRefused() {
        assertThatThrownBy(() -> MaxCuts.torus(70_000, 70_000, MaxCuts.Weights.SIGNS, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("4900000000");
        assertThatThrownBy(() -> AntennaSites.random(5, 100, 1).model(6)).hasMessageContaining("from 0 to 5, not 6");
    }

    private static List<Point> twice(List<Point> points) {
        List<Point> both = new ArrayList<>(points);
        points.forEach(point -> both.add(new Point(point.x() + 5000, point.y())));
        return both;
    }

    private static double meanDegree(Model model) {
        return 2.0 * model.couplings().pairCount() / model.size();
    }

    private static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
