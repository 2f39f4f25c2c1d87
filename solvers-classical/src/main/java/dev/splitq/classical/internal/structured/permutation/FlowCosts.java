package dev.splitq.classical.internal.structured.permutation;

import dev.splitq.classical.internal.structured.search.Kernels;
import dev.splitq.internal.structure.Permutation;
import dev.splitq.internal.structure.ProductForm;
import java.util.Arrays;

/**
 * An assignment that costs flows times distances. A swap changes the cost of each item at each position by a matrix of rank
 * one, or two without symmetry, so Taillard's table of all swaps follows in O(n^2) vector operations.
 */
final class FlowCosts {
    private final int size;
    private final int stride;
    private final double[][] linear;
    private final double[][] flows;
    private final double[][] distances;

    /** Brings the costs into the range of floats. */
    private final double scale;

    /** The products are the sum over these layers: the matrices and their transposes, or their sums if symmetric. */
    private final float[][][] flowLayers;

    private final float[][][] distanceLayers;

    /** Each matrix plus its transpose. */
    private final float[][] bothFlows;

    private final float[][] bothDistances;

    FlowCosts(Permutation permutation, ProductForm product) {
        size = permutation.positions();
        stride = Kernels.stride(size);
        flows = new double[size][size];
        distances = new double[size][size];
        int items = permutation.items();
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                flows[a][b] = a < items && b < items ? product.flow(a, b) : 0;
                distances[a][b] = product.distance(a, b);
            }
        }
        double flowScale = 1 / largest(flows);
        double distanceScale = 1 / largest(distances);
        scale = flowScale * distanceScale;
        linear = Placements.costs(permutation, 2 * size / scale);
        bothFlows = mix(flows, flowScale, flowScale);
        bothDistances = mix(distances, distanceScale, distanceScale);
        flowLayers = product.isSymmetric()
                ? new float[][][] {bothFlows}
                : new float[][][] {mix(flows, flowScale, 0), mix(flows, 0, flowScale)};
        distanceLayers = product.isSymmetric()
                ? new float[][][] {mix(distances, distanceScale, 0)}
                : new float[][][] {mix(distances, distanceScale, 0), mix(distances, 0, distanceScale)};
    }

    private static double largest(double[][] matrix) {
        return Arrays.stream(matrix)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private float[][] mix(double[][] matrix, double straight, double transposed) {
        float[][] mixed = new float[size][stride];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                mixed[a][b] = (float) (straight * matrix[a][b] + transposed * matrix[b][a]);
            }
        }
        return mixed;
    }

    SwapTable table(Kernels kernels) {
        return new Table(kernels);
    }

    private final class Table implements SwapTable {
        private final Kernels kernels;

        /** The cost of each item at each position, with the others where they are. */
        private final float[] fields = new float[size * stride];

        /** Each item's field at its own position. */
        private final float[] own = new float[size];

        private final float[] byItem = new float[stride];
        private final float[] byPosition = new float[stride];
        private final float[] byPlacedItem = new float[stride];

        Table(Kernels kernels) {
            this.kernels = kernels;
        }

        @Override
        public double cost(int[] placement) {
            double cost = 0;
            for (int i = 0; i < size; i++) {
                double[] flow = flows[i];
                double[] distance = distances[placement[i]];
                double sum = linear[i][placement[i]];
                for (int j = 0; j < size; j++) {
                    sum += flow[j] * distance[placement[j]];
                }
                cost += sum;
            }
            return cost * scale;
        }

        @Override
        public void reset(int[] placement) {
            for (int i = 0; i < size; i++) {
                for (int p = 0; p < size; p++) {
                    fields[i * stride + p] = (float) (scale * linear[i][p]);
                }
            }
            for (int layer = 0; layer < flowLayers.length; layer++) {
                for (int j = 0; j < size; j++) {
                    kernels.addProducts(fields, size, flowLayers[layer][j], distanceLayers[layer][placement[j]]);
                }
            }
            readOwn(placement);
        }

        private void readOwn(int[] placement) {
            for (int i = 0; i < size; i++) {
                own[i] = fields[i * stride + placement[i]];
            }
        }

        @Override
        public void changes(int[] placement, int item, float[] into) {
            int position = placement[item];
            float[] flow = bothFlows[item];
            float[] distance = bothDistances[position];
            float mine = own[item];
            for (int j = 0, line = item * stride, column = position; j < size; j++, column += stride) {
                int other = placement[j];
                into[j] = fields[line + other] - mine + (fields[column] - own[j]) + flow[j] * distance[other];
            }
        }

        @Override
        public void swapped(int[] placement, int first, int second, float[] changes) {
            for (int layer = 0; layer < flowLayers.length; layer++) {
                float[] firstFlows = flowLayers[layer][first];
                float[] secondFlows = flowLayers[layer][second];
                float[] firstDistances = distanceLayers[layer][placement[first]];
                float[] secondDistances = distanceLayers[layer][placement[second]];
                for (int k = 0; k < size; k++) {
                    byItem[k] = firstFlows[k] - secondFlows[k];
                    byPosition[k] = firstDistances[k] - secondDistances[k];
                    byPlacedItem[k] = firstDistances[placement[k]] - secondDistances[placement[k]];
                }
                kernels.addProducts(fields, size, byItem, byPosition);
                kernels.addDifferences(changes, size, byItem, byPlacedItem);
            }
            readOwn(placement);
        }

        @Override
        public int swapWork() {
            return 4 * size + flowLayers.length * size * stride / 32;
        }
    }
}
