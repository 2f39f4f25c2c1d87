package dev.splitq.ortools.internal;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of HiGHS's C API that is used, each name without its {@code Highs_}. OR-Tools' Java wrapper of HiGHS cannot
 * be interrupted, loses the best point at a time limit, and prints a banner.
 */
interface HighsApi extends Library {
    int ERROR = -1;
    int ROW_WISE = 2;
    int MINIMISE = 1;
    int SOLUTION_FEASIBLE = 2;

    int MODEL_OPTIMAL = 7;
    int MODEL_INFEASIBLE = 8;
    int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
    int MODEL_UNBOUNDED = 10;
    int MODEL_INTERRUPTED = 17;

    int ON_SIMPLEX_INTERRUPT = 1;
    int ON_IPM_INTERRUPT = 2;
    int ON_IMPROVING_SOLUTION = 4;
    int ON_MIP_INTERRUPT = 6;
    int ON_USER_SOLUTION = 9;

    /** Offsets in {@code HighsCallbackDataIn}, on the 64-bit platforms that OR-Tools has. */
    long USER_INTERRUPT = 0;

    long USER_HAS_SOLUTION = 24;

    /** What HiGHS calls while it solves. */
    interface Listener extends Callback {
        void invoke(int event, Pointer message, Pointer state, Pointer reply, Pointer unused);
    }

    static HighsApi load(Path file) {
        divertNativeOutput();
        FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
        return Native.load(file.toString(), HighsApi.class, Map.of(OPTION_FUNCTION_MAPPER, prefixed));
    }

    /**
     * HiGHS 1.12 prints a debugging line when it repairs a point, whatever its options say, which would corrupt a result
     * on standard output. So the C library's stream becomes standard error. Java's own does not go through it.
     */
    private static void divertNativeOutput() {
        if (Platform.isMac() || Platform.isLinux()) {
            com.sun.jna.NativeLibrary process = com.sun.jna.NativeLibrary.getProcess();
            Pointer error = process.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr");
            process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
                    .setPointer(0, error.getPointer(0));
        }
    }

    Pointer create();

    void destroy(Pointer highs);

    int setStringOptionValue(Pointer highs, String option, String value);

    int passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] costs,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] values,
            int[] integrality);

    int setSolution(
            Pointer highs, double[] values, @Nullable Pointer rows, @Nullable Pointer costs, @Nullable Pointer duals);

    int setCallback(Pointer highs, Listener listener, @Nullable Pointer unused);

    int startCallback(Pointer highs, int event);

    Pointer getCallbackDataOutItem(Pointer state, String item);

    int setCallbackSolution(Pointer reply, int count, double[] values);

    int run(Pointer highs);

    int getModelStatus(Pointer highs);

    int getIntInfoValue(Pointer highs, String info, int[] value);

    int getDoubleInfoValue(Pointer highs, String info, double[] value);

    int getSolution(Pointer highs, double[] values, @Nullable Pointer costs, @Nullable Pointer rows, double[] duals);
}
