package dev.routematch.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.Route;
import dev.routematch.RouteLink;
import dev.routematch.spring.blog.BlogLinks;
import dev.routematch.spring.blog.BlogRouter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.ExecutableHint;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;
import org.springframework.mock.web.MockServletContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.support.GenericWebApplicationContext;

/** Runs Spring's ahead-of-time processing on an application, and reads its hints. No native image is built. */
class AotTest {
    @Route("PUT /notes/{id}")
    record PutNote(long id) {}

    record Draft(String text) {}

    record Note(long id, String text) {}

    @RestController
    static class Notes {
        @RouteMapping
        Note put(PutNote route, @RequestBody Draft draft) {
            return new Note(route.id(), draft.text());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration({WebMvcAutoConfiguration.class, RoutematchAutoConfiguration.class})
    @Import(Notes.class)
    static class Application {
        @Bean
        BlogLinks links() {
            return new BlogLinks();
        }
    }

    /** The class that names generated code has itself been renamed in Spring 7.1. */
    private static DefaultGenerationContext inMemory() throws ReflectiveOperationException {
        Class<?> names = Stream.of("NameGenerator", "ClassNameGenerator")
                .map(name -> "org.springframework.aot.generate." + name)
                .filter(name -> ClassUtils.isPresent(name, null))
                .map(name -> ClassUtils.resolveClassName(name, null))
                .findFirst()
                .orElseThrow();
        return DefaultGenerationContext.class
                .getConstructor(names, GeneratedFiles.class)
                .newInstance(
                        names.getConstructor(ClassName.class).newInstance(ClassName.get(Application.class)),
                        new InMemoryGeneratedFiles());
    }

    @Test
    void hintsCoverTheMethodItsBodyAndItsResult() throws ReflectiveOperationException {
        DefaultGenerationContext generated = inMemory();
        try (GenericWebApplicationContext context = new GenericWebApplicationContext(new MockServletContext())) {
            new AnnotatedBeanDefinitionReader(context).register(Application.class);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generated);
        }
        for (Method method : List.of(
                Notes.class.getDeclaredMethod("put", PutNote.class, Draft.class),
                Draft.class.getMethod("text"),
                Note.class.getMethod("text"),
                AotTest_PutNoteRouter.class.getMethod("router"),
                BlogRouter.class.getMethod("router"),
                BlogLinks.class.getMethod("archive"),
                BlogLinks.class.getMethod("archive").getReturnType().getMethod("withPage", int.class),
                RouteLink.class.getMethod("href"),
                SpringMapping.MAPPING_FOR_METHOD,
                SpringMapping.BARE_MAPPING)) {
            assertThat(RuntimeHintsPredicates.reflection().onType(method.getDeclaringClass()))
                    .accepts(generated.getRuntimeHints());
            assertThat(Objects.requireNonNull(
                                    generated.getRuntimeHints().reflection().getTypeHint(method.getDeclaringClass()))
                            .methods()
                            .filter(hint -> hint.getMode() == ExecutableMode.INVOKE)
                            .map(ExecutableHint::getName))
                    .contains(method.getName());
        }
    }
}
