package dev.routematch.processor.internal.model;

/**
 * The options of {@code @Param} that narrow a value or change how a key is read, in the order in which a manifest has
 * them. These rows are all that it takes to read one from source, and to write it to a manifest and read it back.
 */
public enum ParamOption {
    MIN("min", Form.TEXT, Effect.BOUND, "min", 2),
    MAX("max", Form.TEXT, Effect.BOUND, "max", 2),
    REGEX("regex", Form.TEXT, Effect.SPELLING, "regex", 2),
    FORMAT("format", Form.TEXT, Effect.SPELLING, "format", 2),
    ALIASES("aliases", Form.KEYS, Effect.READING, "alias", 2),
    LENIENT("lenient", Form.FLAG, Effect.READING, "lenient", 1);

    /** What is written for it. */
    public enum Form {
        /** One text. An empty one sets nothing. */
        TEXT,
        /** Query keys, which stand under the patterns of {@code @Params} as the component's own key does. */
        KEYS,
        /** It is set or not, and has no text. */
        FLAG
    }

    /** What it does to a component. */
    public enum Effect {
        /** It is a value of the type, where the values end. */
        BOUND,
        /** It says which texts are values. */
        SPELLING,
        /** It says how a parameter is read, by the method of {@code Match} with its name. A capture cannot have it. */
        READING
    }

    /** Its name in {@code @Param}. */
    public final String attribute;

    public final Form form;
    public final Effect effect;

    /** How a manifest spells it, which can never change. */
    public final String manifestName;

    /** The first format version that has it. */
    public final int manifestVersion;

    ParamOption(String attribute, Form form, Effect effect, String manifestName, int manifestVersion) {
        this.attribute = attribute;
        this.form = form;
        this.effect = effect;
        this.manifestName = manifestName;
        this.manifestVersion = manifestVersion;
    }
}
