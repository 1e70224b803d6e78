package dev.routematch.check.redirects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ConstantDynamic;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.Assert;

/** Follows the strings of one method along every way through its instructions. Nothing is run. */
final class MethodCode extends MethodVisitor implements Opcodes {
    /**
     * One instruction.
     *
     * @param jumps where it may lead, beside the next one
     */
    private record Step(Consumer<Frame> effect, List<Label> jumps, boolean goesOn) {}

    private final List<Step> steps = new ArrayList<>();
    private final Map<Label, Integer> labels = new HashMap<>();
    private final List<Label> handlers = new ArrayList<>();
    private final Frame entry = new Frame();
    private final Uses uses;
    private final StringCalls calls;
    private final Runnable done;
    private int line;

    MethodCode(int access, String descriptor, Uses uses, Runnable done) {
        super(SpringAsmInfo.ASM_VERSION);
        this.uses = uses;
        this.calls = new StringCalls(uses);
        this.done = done;
        int slot = (access & ACC_STATIC) == 0 ? 1 : 0;
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
            entry.store(slot, SlotValue.of(parameter));
            slot += parameter.getSize();
        }
    }

    /** Walks until no instruction is reached with anything new. Of a {@code catch} block, no variable is known. */
    @Override
    public void visitMaxs(int stack, int locals) {
        Map<Integer, Frame> known = new HashMap<>(Map.of(0, entry));
        for (Label handler : handlers) {
            Frame caught = new Frame();
            caught.push(SlotValue.UNKNOWN, 1);
            known.put(indexOf(handler), caught);
        }
        Set<Integer> meetings = steps.stream()
                .flatMap(step -> step.jumps.stream())
                .map(this::indexOf)
                .collect(Collectors.toSet());
        TreeSet<Integer> pending = new TreeSet<>(known.keySet());
        BiConsumer<Integer, Frame> reach = (index, frame) -> {
            Frame before = known.putIfAbsent(index, frame.copy());
            if (before == null || before.merge(frame)) {
                pending.add(index);
            }
        };
        while (!pending.isEmpty()) {
            int at = Objects.requireNonNull(pending.pollFirst());
            Frame frame = Objects.requireNonNull(known.get(at)).copy();
            Step step;
            do {
                step = steps.get(at++);
                step.effect.accept(frame);
                Assert.state(frame.depth() <= stack, "The walk has lost count of the stack.");
                step.jumps.forEach(label -> reach.accept(indexOf(label), frame));
            } while (step.goesOn && !meetings.contains(at));
            if (step.goesOn) {
                reach.accept(at, frame);
            }
        }
        done.run();
    }

    private int indexOf(Label label) {
        return Objects.requireNonNull(labels.get(label));
    }

    private void add(Consumer<Frame> effect) {
        steps.add(new Step(effect, List.of(), true));
    }

    private void replace(int taken, SlotValue value, int given) {
        add(frame -> {
            frame.pop(taken);
            frame.push(value, given);
        });
    }

    @Override
    public void visitLabel(Label label) {
        labels.put(label, steps.size());
    }

    @Override
    public void visitLineNumber(int number, Label start) {
        line = number;
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
        handlers.add(handler);
    }

    @Override
    public void visitInsn(int opcode) {
        int at = steps.size();
        if (opcode == ICONST_0) {
            replace(0, SlotValue.FALSE, 1);
        } else if (opcode >= DUP && opcode <= DUP2_X2) {
            add(frame -> frame.duplicate(opcode < DUP2 ? 1 : 2, (opcode - DUP) % 3));
        } else if (opcode == SWAP) {
            add(frame -> {
                frame.duplicate(1, 1);
                frame.pop(1);
            });
        } else if (opcode == ARETURN) {
            steps.add(new Step(frame -> uses.returned(at, frame.pop(1)), List.of(), false));
        } else if ((opcode >= IRETURN && opcode <= RETURN) || opcode == ATHROW) {
            steps.add(new Step(frame -> {}, List.of(), false));
        } else {
            replace(Slots.takenBy(opcode), SlotValue.UNKNOWN, Slots.givenBy(opcode));
        }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        replace(opcode == NEWARRAY ? 1 : 0, SlotValue.UNKNOWN, 1);
    }

    @Override
    public void visitLdcInsn(Object constant) {
        int slots = constant instanceof ConstantDynamic made
                ? made.getSize()
                : constant instanceof Long || constant instanceof Double ? 2 : 1;
        replace(0, constant instanceof String text ? SlotValue.of(text, line) : SlotValue.UNKNOWN, slots);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        int slots = opcode == LLOAD || opcode == DLOAD || opcode == LSTORE || opcode == DSTORE ? 2 : 1;
        if (opcode <= ALOAD) {
            uses.noteLoad(slot);
            add(frame -> frame.push(frame.load(slot), slots));
        } else {
            add(frame -> {
                SlotValue value = frame.pop(slots);
                // A number that is kept may be counted up.
                frame.store(slot, opcode == ASTORE ? value : SlotValue.UNKNOWN);
            });
        }
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        if (opcode == NEW) {
            replace(
                    0,
                    StringCalls.isBuilder(type)
                            ? new SlotValue(SlotValue.UNKNOWN.texts(), steps.size())
                            : SlotValue.UNKNOWN,
                    1);
        } else if (opcode != CHECKCAST) {
            replace(1, SlotValue.UNKNOWN, 1);
        }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        Type type = Type.getType(descriptor);
        uses.noteField(name);
        int receiver = opcode == GETFIELD || opcode == PUTFIELD ? 1 : 0;
        boolean reads = opcode == GETFIELD || opcode == GETSTATIC;
        replace(receiver + (reads ? 0 : type.getSize()), SlotValue.of(type), reads ? type.getSize() : 0);
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean ofInterface) {
        uses.noteCall(owner, name);
        StringCalls.Call call = new StringCalls.Call(steps.size(), owner, name, descriptor, opcode != INVOKESTATIC);
        add(frame -> calls.apply(call, frame));
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... constants) {
        int here = line;
        if (bootstrap.getName().equals("makeConcatWithConstants")) {
            add(frame -> StringCalls.concatenate(descriptor, List.of(constants), here, frame));
        } else {
            StringCalls.Call call = new StringCalls.Call(steps.size(), "", name, descriptor, false);
            add(frame -> calls.apply(call, frame));
        }
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
        replace(dimensions, SlotValue.UNKNOWN, 1);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        int taken = opcode == GOTO ? 0 : opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE ? 2 : 1;
        steps.add(new Step(frame -> frame.pop(taken), List.of(target), opcode != GOTO));
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
        steps.add(new Step(
                frame -> frame.pop(1),
                Stream.concat(Stream.of(otherwise), Stream.of(cases)).toList(),
                false));
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
        visitTableSwitchInsn(0, 0, otherwise, cases);
    }
}
