package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;
import dev.routematch.internal.text.Query;
import org.jspecify.annotations.Nullable;

/** Runs one capture or parameter of a route on a target that has only one text for it. */
public final class Probe {
    private Probe() {}

    /** Why it refuses this decoded text, or null. */
    public static @Nullable Refusal refusal(Variable variable, String text) {
        Parameter parameter = variable.parameter();
        String escaped = Percent.escape(text, Keep.UNRESERVED);
        Object read;
        if (parameter != null) {
            String pair = Query.print(new StringBuilder(), parameter.key, text).toString();
            read = Run.alone(variable.lenient ? new Lenient(parameter) : parameter, "/?" + pair);
        } else if (variable.leaf instanceof CaptureNode capture && capture.group.span != Group.Span.ONE) {
            Node rest = WrittenCapture.rest(capture.value(), !variable.isCollection());
            read = Run.alone(rest.assembledAlone(), "/" + escaped.replace("%2F", "/"));
        } else {
            Node capture = WrittenCapture.capture(((CaptureNode) variable.leaf).value());
            read = Run.alone(capture.assembledAlone(), "/" + escaped);
        }
        boolean mayBeAbsent = variable.omittable || variable.leaf instanceof MapParameter;
        return read instanceof Fault fault && !(fault.absent() && mayBeAbsent)
                ? fault.toList().get(0).refusal()
                : null;
    }
}
