package dev.routematch.check.redirects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.check.server.Server;
import dev.routematch.check.verdict.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

class RedirectsTest {
    @EnableAutoConfiguration
    @Import({Clinic.class, Clinic.Errors.class})
    static class Application {}

    @Test
    void eachFaultIsAtItsLineAndThereIsNoOther() throws IOException {
        List<String> expected = new ArrayList<>();
        for (String file :
                List.of("dev/routematch/check/redirects/Base.java", "dev/routematch/check/redirects/Clinic.java")) {
            List<String> lines = Files.readAllLines(Path.of("src/test/java", file));
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).strip();
                if (line.startsWith("// => ")) {
                    expected.add(file + ":" + (i + 2) + " " + line.substring("// => ".length()));
                }
            }
        }
        try (ConfigurableApplicationContext context = SpringApplication.run(
                Application.class, "--routematch.templates.check=off", "--server.servlet.context-path=/clinic")) {
            Report report = new Report(() -> new Server((WebApplicationContext) context), List.of());
            report.add(new Redirects(context));
            List<String> found = report.faults().stream()
                    .map(fault -> fault.replaceFirst(": .*\n +", " "))
                    .map(fault -> expected.stream()
                            .filter(fault::startsWith)
                            .findFirst()
                            .orElse(fault))
                    .toList();
            assertEquals(String.join("\n", expected), String.join("\n", found));
            assertEquals(List.of(), report.warnings());
            assertEquals(List.of(), report.unjudged());
        }
    }

    /** These have every kind of instruction. One whose slots were counted wrongly would empty the stack or overfill it. */
    @ParameterizedTest
    @ValueSource(
            classes = {
                java.math.BigDecimal.class,
                java.math.BigInteger.class,
                Math.class,
                Arrays.class,
                java.util.Formatter.class,
                java.util.concurrent.ConcurrentHashMap.class,
                Pattern.class,
                java.io.ObjectInputStream.class,
                ClassReader.class,
                DispatcherServlet.class
            })
    void theWalkKeepsToTheStackThatTheCompilerWorkedOut(Class<?> type) throws IOException {
        List<String> walked = new ArrayList<>();
        try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            new ClassReader(file)
                    .accept(
                            new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access,
                                        String name,
                                        String descriptor,
                                        String signature,
                                        String[] exceptions) {
                                    return new MethodCode(
                                            access, descriptor, new Uses("", null), () -> walked.add(name));
                                }
                            },
                            0);
        }
        assertTrue(walked.size() > 20, walked.toString());
    }
}
