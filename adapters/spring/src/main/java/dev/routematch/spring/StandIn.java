package dev.routematch.spring;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/**
 * Makes the method that a moved one would be under {@code @RequestMapping}, to show to an application's own
 * {@code getMappingForMethod}. Spring maps only a method that has that annotation, and a {@code Method} cannot be given
 * one. So this defines a hidden, abstract copy of the method's class, which has only that method and its annotations.
 */
final class StandIn {
    private StandIn() {}

    static Method of(MovedMethod moved, String path, RequestMethod[] methods, RequestMappingInfo own) {
        Method method = moved.method();
        Class<?> type = method.getDeclaringClass();
        ClassWriter copy = new ClassWriter(0);
        ClassVisitor copier = new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public void visit(
                    int version, int access, String name, String signature, String parent, String[] interfaces) {
                copy.visit(version, asAbstract(access), name, signature, parent, interfaces);
            }

            @Override
            public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
                return copy.visitAnnotation(descriptor, visible);
            }

            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] thrown) {
                if (!name.equals(method.getName()) || !descriptor.equals(Type.getMethodDescriptor(method))) {
                    return null;
                }
                MethodVisitor same = copy.visitMethod(asAbstract(access), name, descriptor, signature, thrown);
                AnnotationVisitor mapping = same.visitAnnotation(Type.getDescriptor(RequestMapping.class), true);
                put(mapping, "path", path.isEmpty() ? List.of() : List.of(path));
                put(mapping, "method", List.of(methods));
                put(mapping, "consumes", own.getConsumesCondition().getExpressions());
                put(mapping, "produces", own.getProducesCondition().getExpressions());
                mapping.visitEnd();
                return same;
            }
        };
        try (InputStream bytes = new ClassPathResource(ClassUtils.getClassFileName(type), type).getInputStream()) {
            new ClassReader(bytes).accept(copier, ClassReader.SKIP_CODE);
            return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
                    .defineHiddenClass(copy.toByteArray(), false)
                    .lookupClass()
                    .getDeclaredMethods()[0];
        } catch (IOException | IllegalAccessException | LinkageError e) {
            IllegalStateException refusal = moved.refusal(
                    "cannot be shown to the application's getMappingForMethod."
                            + " Move that override's rule to getCustomMethodCondition, or keep the method on Spring's annotations.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static int asAbstract(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_INTERFACE)) | Opcodes.ACC_ABSTRACT;
    }

    private static void put(AnnotationVisitor annotation, String name, Collection<?> values) {
        AnnotationVisitor array = annotation.visitArray(name);
        for (Object value : values) {
            if (value instanceof RequestMethod method) {
                array.visitEnum(null, Type.getDescriptor(RequestMethod.class), method.name());
            } else {
                array.visit(null, value.toString());
            }
        }
        array.visitEnd();
    }
}
