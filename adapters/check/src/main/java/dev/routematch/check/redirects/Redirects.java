package dev.routematch.check.redirects;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.Findings;
import dev.routematch.check.link.LinkSource;
import dev.routematch.check.link.OwnCode;
import dev.routematch.check.link.Place;
import dev.routematch.check.link.Words;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;

/** Reads the class files of the application's controllers and advice, and of the classes that they inherit from. */
public final class Redirects implements LinkSource {
    private static final List<String> SIGNS = List.of("redirect:", "forward:", "RedirectView", "sendRedirect");

    private final ApplicationContext context;

    public Redirects(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public String read(Findings into) throws IOException {
        OwnCode own = new OwnCode(context);
        Set<Class<?>> classes = new LinkedHashSet<>();
        Stream.concat(
                        Beans.annotated(context, Controller.class).stream(),
                        Beans.annotated(context, ControllerAdvice.class).stream())
                .forEach(type -> collect(type, own, classes));
        for (Class<?> type : classes) {
            Resource file = new ClassPathResource(ClassUtils.getClassFileName(type), type);
            if (file.exists()) {
                read(type, file.getContentAsByteArray(), into);
            } else {
                into.unjudged(new Place(type.getName(), 1, ""), "Its class file cannot be found.");
            }
        }
        return Words.count(classes.size(), "class");
    }

    private static void collect(@Nullable Class<?> type, OwnCode own, Set<Class<?>> into) {
        if (type != null && own.contains(type) && into.add(type)) {
            collect(type.getSuperclass(), own, into);
            Stream.of(type.getInterfaces()).forEach(inherited -> collect(inherited, own, into));
        }
    }

    private static void read(Class<?> type, byte[] bytes, Findings into) {
        if (SIGNS.stream().noneMatch(new String(bytes, StandardCharsets.ISO_8859_1)::contains)) {
            return;
        }
        Map<String, Method> declared = new HashMap<>();
        for (Method method : type.getDeclaredMethods()) {
            declared.put(method.getName() + Type.getMethodDescriptor(method), method);
        }
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                            private final String folder = ClassUtils.classPackageAsResourcePath(type);
                            private String file = ClassUtils.getClassFileName(type);

                            @Override
                            public void visitSource(@Nullable String source, @Nullable String debug) {
                                file = Objects.requireNonNullElse(source, file);
                            }

                            @Override
                            public MethodVisitor visitMethod(
                                    int access,
                                    String name,
                                    String descriptor,
                                    @Nullable String signature,
                                    String @Nullable [] exceptions) {
                                Uses uses = new Uses(
                                        folder.isEmpty() ? file : folder + "/" + file, declared.get(name + descriptor));
                                return new MethodCode(access, descriptor, uses, () -> uses.report(into));
                            }
                        },
                        ClassReader.SKIP_FRAMES);
    }
}
