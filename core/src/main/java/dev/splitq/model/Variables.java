package dev.splitq.model;

import java.util.Arrays;

/** The names and domains of a model's variables. A leading run of numbered ones stores no names. */
final class Variables {
    private int size;
    private int numbered;
    private int firstNumber;
    private String[] names = new String[0];
    private NameIndex indices = new NameIndex();
    private VarType[] types = new VarType[0];
    private double[] lower = new double[0];
    private double[] upper = new double[0];

    /** For each auxiliary variable, the variable that it switches. They come after all others. */
    private int[] switched = new int[0];

    private int auxiliaries;

    /** Returns a copy that later changes to this table do not reach. */
    Variables snapshot() {
        Variables copy = new Variables();
        copy.size = size;
        copy.numbered = numbered;
        copy.firstNumber = firstNumber;
        copy.names = Arrays.copyOf(names, size - numbered);
        copy.indices = indices.copy();
        copy.types = Arrays.copyOf(types, size);
        copy.lower = Arrays.copyOf(lower, size);
        copy.upper = Arrays.copyOf(upper, size);
        copy.switched = Arrays.copyOf(switched, auxiliaries);
        copy.auxiliaries = auxiliaries;
        return copy;
    }

    void addNumbered(int count, int first, VarType type) {
        if (size > 0 || count < 0 || first < 0) {
            throw new InvalidInputException("numbered variables come first, with a count and a start of 0 or more");
        }
        numbered = count;
        firstNumber = first;
        append(count, type);
    }

    int add(String name, VarType type) {
        if (indexOf(name) >= 0) {
            throw new InvalidInputException("two variables are named '" + name + "'");
        }
        if (size - numbered == names.length) {
            names = Arrays.copyOf(names, 2 * names.length + 8);
        }
        names[size - numbered] = name;
        indices.add(name, size);
        append(1, type);
        return size - 1;
    }

    /** Adds a binary that is 1 unless a variable is 0, under a name that is still free. */
    int addAuxiliary(int variable) {
        String name = name(variable) + "_nonzero";
        while (indexOf(name) >= 0) {
            name += "_";
        }
        if (auxiliaries == switched.length) {
            switched = Arrays.copyOf(switched, 2 * auxiliaries + 8);
        }
        switched[auxiliaries++] = variable;
        return add(name, VarType.BINARY);
    }

    int ownSize() {
        return size - auxiliaries;
    }

    int switchedBy(int auxiliary) {
        return switched[auxiliary - ownSize()];
    }

    private void append(int count, VarType type) {
        int end = size + count;
        if (end > types.length) {
            int capacity = Math.max(end, 2 * size + 8);
            types = Arrays.copyOf(types, capacity);
            lower = Arrays.copyOf(lower, capacity);
            upper = Arrays.copyOf(upper, capacity);
        }
        Arrays.fill(types, size, end, type);
        Arrays.fill(lower, size, end, type == VarType.SPIN ? -1 : 0);
        Arrays.fill(upper, size, end, type.isTwoValued() ? 1 : Double.POSITIVE_INFINITY);
        size = end;
    }

    void setDomain(int index, VarType type, double from, double to) {
        double low = from;
        double high = to;
        if (type == VarType.SPIN) {
            low = from <= -1 ? -1 : Math.max(1, from);
            high = to >= 1 ? 1 : Math.min(-1, to);
        } else if (type != VarType.REAL) {
            low = Math.ceil((type == VarType.BINARY ? Math.max(0, from) : from) - 1e-9) + 0.0;
            high = Math.floor((type == VarType.BINARY ? Math.min(1, to) : to) + 1e-9);
        }
        if (!(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
            throw new InvalidInputException(
                    "variable '" + name(index) + "' has no value within its bounds [" + from + ", " + to + "]");
        }
        types[index] = type;
        lower[index] = low;
        upper[index] = high;
    }

    int size() {
        return size;
    }

    String name(int index) {
        return index < numbered ? Integer.toString(index + firstNumber) : names[index - numbered];
    }

    int indexOf(String name) {
        long index = numbered == 0 ? -1 : canonicalNumber(name) - firstNumber;
        return index >= 0 && index < numbered ? (int) index : indices.get(name);
    }

    private static long canonicalNumber(String name) {
        if (name.isEmpty() || name.length() > 10 || (name.length() > 1 && name.charAt(0) == '0')) {
            return -1;
        }
        long number = 0;
        for (int k = 0; k < name.length(); k++) {
            int digit = name.charAt(k) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }

    VarType type(int index) {
        return types[index];
    }

    double lower(int index) {
        return lower[index];
    }

    double upper(int index) {
        return upper[index];
    }
}
