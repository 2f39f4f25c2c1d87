package dev.splitq.io;

import dev.splitq.model.InvalidInputException;
import java.util.Locale;
import java.util.StringJoiner;

/** A model file format. Later releases may add formats. */
public enum Format {
    /** A weighted graph whose cut is maximised: Gset and rudy files, or any other list or matrix taken as a graph. */
    MAXCUT,
    /** A symmetric QUBO to maximise, as OR-Library and MQLib store it. */
    ORLIB,
    /** A symmetric QUBO to minimise, as the Biq Mac library stores it. */
    BIQMAC,
    /** The {@code p qubo} format of qbsolv. */
    QBSOLV,
    /** dimod's list of {@code i j bias} triples. */
    COO,
    /** dimod's binary quadratic model file, version 1 or 2. */
    BQM,
    /** dimod's binary quadratic model as JSON. */
    BQM_JSON,
    /** dimod's constrained quadratic model file, version 1 or 2. */
    CQM,
    /** The LP format of CPLEX and Gurobi. */
    LP,
    /** Fixed or free MPS, with quadratic terms. */
    MPS,
    /** The format of the QPLIB instance library. */
    QPLIB,
    /** A Matrix Market matrix. */
    MTX,
    /** A matrix or an edge list from a spreadsheet. */
    CSV,
    /** A symmetric QUBO to minimise, with its constant, as Zimpl writes it for QOBLIB. */
    QS,
    /** A graph whose cut is maximised, one edge to a line, as networkx and SNAP write it. Weights are optional. */
    EDGELIST,
    /** A graph whose cut is maximised, in the {@code p edge} format of the DIMACS challenges. */
    DIMACS;

    /**
     * Returns the format with an {@link #id()}, in any letter case.
     *
     * @throws InvalidInputException if there is none
     */
    public static Format named(String id) {
        StringJoiner known = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.id().equalsIgnoreCase(id)) {
                return format;
            }
            known.add(format.id());
        }
        throw new InvalidInputException("unknown format '" + id + "'; the formats are " + known);
    }

    /** Returns the name on the command line, such as {@code bqm-json}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
