package dev.splitq.internal.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.splitq.model.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Bad input whose message already names the file. */
public final class FileException extends InvalidInputException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED_LENGTH = 60;

    public FileException(String place, String problem) {
        super(printable(place + ": " + problem));
    }

    /** Returns an exception that names a place, unless the given one names its own. */
    public static InvalidInputException at(String place, InvalidInputException e) {
        return e instanceof FileException ? e : caused(place, String.valueOf(e.getMessage()), e);
    }

    public static InvalidInputException unreadable(String file, IOException e) {
        if (e instanceof EOFException || endsJson(e)) {
            return caused(file, "the file is truncated", e);
        }
        if (e instanceof JsonProcessingException json) {
            JsonLocation location = json.getLocation();
            String place = location == null ? file : file + ", line " + location.getLineNr();
            // Jackson adds advice about its own settings, which a user cannot change.
            return caused(
                    place,
                    "invalid JSON: "
                            + json.getOriginalMessage()
                                    .replaceAll(": enable `.*| \\(not recognized.*|, from `.*`| \\(start marker.*", ""),
                    e);
        }
        return caused(file, (e instanceof ZipException ? "damaged compressed data: " : "cannot read: ") + reason(e), e);
    }

    static InvalidInputException unwritable(Path file, IOException e) {
        return caused(file.toString(), "cannot write: " + reason(e), e);
    }

    /** Quotes a piece of the user's file for a message. */
    public static String quote(String token) {
        return "'" + printable(token.length() > QUOTED_LENGTH ? token.substring(0, QUOTED_LENGTH) + "..." : token)
                + "'";
    }

    private static InvalidInputException caused(String place, String problem, Exception cause) {
        FileException e = new FileException(place, problem);
        e.initCause(cause);
        return e;
    }

    /** Between two tokens, Jackson reports the end of its input as any other mistake. */
    private static boolean endsJson(IOException e) {
        return e instanceof JsonProcessingException json
                && json.getOriginalMessage().startsWith("Unexpected end-of-input");
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
    }

    /** Keeps line breaks and terminal escapes in a file out of the message. */
    private static String printable(String text) {
        StringBuilder out = new StringBuilder(text);
        for (int k = 0; k < out.length(); k++) {
            if (Character.isISOControl(out.charAt(k))) {
                out.setCharAt(k, '?');
            }
        }
        return out.toString();
    }
}
