package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.util.regex.Pattern;

/** What has to hold of every error, whatever the input was. */
public final class SafeErrors {
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern LOCAL = Pattern.compile("/(?![/\\\\])[!-~]*");

    private SafeErrors() {}

    public static MatchError check(MatchError error) {
        String message = error.message();
        assertTrue(!message.isEmpty() && message.length() <= 450, message);
        assertFalse(INVISIBLE.matcher(message).find(), message);
        JsonObject json = STRICT.fromJson(error.toJson(), JsonObject.class);
        assertEquals(error.status(), json.get("status").getAsInt());
        assertEquals(message, json.get("detail").getAsString());
        assertEquals(error.problems().size(), json.getAsJsonArray("problems").size());
        assertTrue(error.problems().size() <= 100);
        assertEquals(error.status() == 308, error.location().isPresent());
        error.location()
                .ifPresent(location -> assertTrue(LOCAL.matcher(location).matches(), location));
        assertFalse(INVISIBLE.matcher(error.render().replace("\n", "")).find());
        return error;
    }
}
