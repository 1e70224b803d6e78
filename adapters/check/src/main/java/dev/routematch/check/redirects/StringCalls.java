package dev.routematch.check.redirects;

import dev.routematch.check.link.Marks;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Type;

/** What a call does to the strings of a method: it joins or formats them, uses one as a URL, or takes one out of sight. */
final class StringCalls {
    private static final String STRING = "java/lang/String";

    /** Of {@code String.format}. Its group is the conversion. */
    private static final Pattern SPECIFIER =
            Pattern.compile("%(?:\\d+\\$)?[-#+ 0,(<]*\\d*(?:\\.\\d+)?([tT]?[a-zA-Z%])");

    /** One call in the code, by the number of its instruction. */
    record Call(int at, String owner, String name, String descriptor, boolean hasReceiver) {
        boolean is(String otherOwner, String otherName) {
            return owner.equals(otherOwner) && name.equals(otherName);
        }
    }

    private final Uses uses;

    StringCalls(Uses uses) {
        this.uses = uses;
    }

    static boolean isBuilder(String type) {
        return type.equals("java/lang/StringBuilder") || type.equals("java/lang/StringBuffer");
    }

    /** The {@code +} of strings. In its recipe, character 1 stands for an argument and character 2 for a constant. */
    static void concatenate(String descriptor, List<Object> constants, int line, Frame frame) {
        Iterator<SlotValue> arguments = pop(descriptor, frame).iterator();
        Iterator<Object> rest = constants.iterator();
        SlotValue joined = SlotValue.of("", SlotValue.Text.NO_LINE);
        for (String part : rest.next().toString().split("(?<=[\1\2])|(?=[\1\2])", -1)) {
            if (!part.isEmpty()) {
                joined = joined.then(
                        part.equals("\1")
                                ? frame.textOf(arguments.next())
                                : SlotValue.of(part.equals("\2") ? rest.next().toString() : part, line));
            }
        }
        frame.push(joined, 1);
    }

    private static List<SlotValue> pop(String descriptor, Frame frame) {
        Type[] types = Type.getArgumentTypes(descriptor);
        SlotValue[] arguments = new SlotValue[types.length];
        for (int i = types.length - 1; i >= 0; i--) {
            SlotValue value = frame.pop(types[i].getSize());
            // A char is an integer on the stack, and a number may have been worked out there.
            arguments[i] = types[i].getSort() == Type.BOOLEAN || types[i].getSort() >= Type.ARRAY
                    ? value
                    : SlotValue.of(types[i]);
        }
        return List.of(arguments);
    }

    void apply(Call call, Frame frame) {
        List<SlotValue> arguments = pop(call.descriptor, frame);
        SlotValue receiver = frame.pop(call.hasReceiver ? 1 : 0);
        SlotValue result = receiver.builder() >= 0
                ? build(call, receiver, arguments, frame)
                : textOf(call, receiver, arguments, frame);
        if (result == null) {
            use(call, arguments);
            arguments.stream()
                    .filter(argument -> argument.builder() >= 0)
                    .forEach(builder -> frame.append(builder, SlotValue.UNKNOWN));
        }
        Type type = Type.getReturnType(call.descriptor);
        frame.push(result == null ? SlotValue.of(type) : result, type.getSize());
    }

    private static SlotValue build(Call call, SlotValue builder, List<SlotValue> arguments, Frame frame) {
        SlotValue first = arguments.size() == 1 ? frame.textOf(arguments.get(0)) : SlotValue.UNKNOWN;
        switch (call.name) {
            case "<init>" ->
                frame.store(
                        ~builder.builder(),
                        call.descriptor.startsWith("(L") ? first : SlotValue.of("", SlotValue.Text.NO_LINE));
            case "append" -> frame.append(builder, first);
            case "toString" -> {
                return frame.textOf(builder);
            }
            default -> frame.store(~builder.builder(), SlotValue.UNKNOWN);
        }
        return call.descriptor.endsWith(call.owner + ";") ? builder : SlotValue.UNKNOWN;
    }

    /** The result of a call that makes a string in a way that is known, or else null. */
    private static @Nullable SlotValue textOf(Call call, SlotValue receiver, List<SlotValue> arguments, Frame frame) {
        if (call.is(STRING, "formatted")) {
            return receiver.map(StringCalls::formatted);
        } else if (call.is(STRING, "format")) {
            return arguments.get(arguments.size() - 2).map(StringCalls::formatted);
        } else if (call.is("java/text/MessageFormat", "format") && !call.hasReceiver) {
            return arguments.get(0).map(text -> text.replaceAll("\\{\\d[^}]*}", Marks.ANY));
        } else if (call.is(STRING, "concat")) {
            return receiver.then(arguments.get(0));
        } else if (call.is(STRING, "valueOf") && arguments.size() == 1) {
            return frame.textOf(arguments.get(0));
        } else if (call.name.equals("getContextPath") && call.owner.startsWith("jakarta/servlet/")) {
            return SlotValue.of(Marks.CONTEXT, SlotValue.Text.NO_LINE);
        }
        return null;
    }

    private static String formatted(String format) {
        return SPECIFIER.matcher(format).replaceAll(specifier -> switch (specifier.group(1)) {
            case "%" -> "%";
            case "d" -> Marks.NUMBER;
            default -> Marks.ANY;
        });
    }

    private void use(Call call, List<SlotValue> arguments) {
        if (arguments.isEmpty()) {
            return;
        }
        SlotValue first = arguments.get(0);
        if (call.owner.equals("org/springframework/web/servlet/view/RedirectView")
                && (call.name.equals("<init>") || call.name.equals("setUrl"))) {
            // A view that is given its URL later is taken to add the context path, unless that URL has it.
            boolean inContext = call.name.equals("setUrl")
                    ? first.texts().stream().noneMatch(text -> text.text().startsWith(Marks.CONTEXT))
                    : arguments.size() > 1 && !arguments.get(1).equals(SlotValue.FALSE);
            uses.redirectView(call.at, first, inContext);
        } else if (call.name.equals("sendRedirect") && call.owner.startsWith("jakarta/servlet/")) {
            uses.sent(call.at, first, call.descriptor.contains(";I"));
        } else if (call.owner.equals("org/springframework/web/servlet/ModelAndView")
                && (call.name.equals("<init>") || call.name.equals("setViewName"))) {
            uses.viewName(call.at, first, arguments.size() > 1);
        } else if (call.is("java/util/Optional", "orElse")) {
            uses.viewName(call.at, first, false);
        } else if (!call.owner.equals(STRING)
                && !call.name.equals("equals")
                && !call.owner.matches(".*/Log(ger)?|kotlin/.*")) {
            uses.passed(call.at, arguments);
        }
    }
}
