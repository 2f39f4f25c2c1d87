package dev.splitq.external.internal;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A program that greets, and then does what its argument says. */
public final class Misbehaving {
    private Misbehaving() {}

    public static void main(String[] args) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        in.readLine();
        System.out.println("\r\n{\"id\": 0, \"version\": 1, \"maxSize\": 1000000}\r");
        switch (args[0]) {
            case "answer once" -> {
                in.readLine();
                System.out.println("{\"id\": 1, \"answers\": [{\"samples\": [[-1, 1]]}]}");
                in.readLine();
                for (int line = 1; line <= 500; line++) {
                    System.err.println("line " + line);
                }
                System.exit(3);
            }
            case "hang" -> {
                Runtime.getRuntime().addShutdownHook(new Thread(Misbehaving::hang));
                hang();
            }
            default -> throw new IllegalArgumentException(Arrays.toString(args));
        }
    }

    private static void hang() {
        try {
            Thread.sleep(60_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
