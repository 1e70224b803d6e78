package dev.routematch.thymeleaf;

import dev.routematch.check.link.Place;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.FileCopyUtils;
import org.springframework.util.StringUtils;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEnd;
import org.thymeleaf.model.IText;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateparser.ITemplateParser;
import org.thymeleaf.templateparser.markup.HTMLTemplateParser;
import org.thymeleaf.templateparser.text.TextTemplateParser;
import org.thymeleaf.templateresource.ITemplateResource;

/** Parses a template into elements, with Thymeleaf's own parser. */
final class Markup {
    private static final String IGNORE = "routematch:ignore";
    private static final Pattern PARSER_COMMENT = Pattern.compile("(?s)<!--/\\*(?!/)(.*?)\\*/-->");
    private static final Pattern TEXT_COMMENT = Pattern.compile("(?s)/\\*\\[-(.*?)-]\\*/");
    private static final Pattern INLINED = Pattern.compile("(?s)\\[\\[(?!\\[)(.*?)]](?!])|\\[\\((.*?)\\)]");

    private final ITemplateParser html = new HTMLTemplateParser(1, 4096);
    private final ITemplateParser text = new TextTemplateParser(1, 4096, true);
    private final ExpressionReader expressions;
    private final LinksObjects linksObjects;

    Markup(ExpressionReader expressions, LinksObjects linksObjects) {
        this.expressions = expressions;
        this.linksObjects = linksObjects;
    }

    /**
     * Gives the root of the file.
     *
     * @throws TemplateEngineException if the markup does not parse
     */
    Element parse(TemplateFile file) {
        Builder builder = new Builder(file, new AttributeReader(file, expressions, linksObjects));
        boolean isText = file.mode() == TemplateMode.TEXT;
        (isText ? text : html)
                .parseStandalone(
                        expressions.configuration,
                        null,
                        file.path(),
                        null,
                        new WithTrueLines(file.resource(), isText),
                        file.mode(),
                        file.decoupled(),
                        builder);
        return builder.root;
    }

    private static final class Builder extends AbstractTemplateHandler {
        final Element root = new Element("", null);
        private final TemplateFile file;
        private final AttributeReader reader;
        private Element open = root;
        private boolean excusesNext;
        private final TextLinks textLinks;

        Builder(TemplateFile file, AttributeReader reader) {
            this.file = file;
            this.reader = reader;
            this.textLinks = new TextLinks(reader);
        }

        @Override
        public void handleStandaloneElement(IStandaloneElementTag tag) {
            add(tag);
        }

        @Override
        public void handleOpenElement(IOpenElementTag tag) {
            open = add(tag);
        }

        @Override
        public void handleCloseElement(ICloseElementTag tag) {
            if (!tag.isUnmatched() && open.parent != null) {
                open = open.parent;
            }
        }

        @Override
        public void handleComment(IComment comment) {
            excusesNext |= comment.getContent().equals(IGNORE);
        }

        @Override
        public void handleTemplateEnd(ITemplateEnd end) {
            textLinks.text("\n");
        }

        /** The parser has made elements of the expressions in ordinary text. Those in scripts and styles are left. */
        @Override
        public void handleText(IText event) {
            String text = event.getText();
            textLinks.text(text);
            if (!text.contains("[[") && !text.contains("[(")) {
                return;
            }
            Element inlining = open.closest(element -> element.attribute(Attribute.TH, "inline") != null);
            if (inlining != null && inlining.value(Attribute.TH, "inline").equals("none")) {
                return;
            }
            Element block = new Element("", open);
            int line = event.getLine();
            int counted = 0;
            for (Matcher match = INLINED.matcher(text); match.find(); counted = match.start()) {
                line += StringUtils.countOccurrencesOf(text.substring(counted, match.start()), "\n");
                String value = Objects.requireNonNullElse(match.group(1), match.group(2));
                reader.read(Attribute.TH, "", value, new Place(file.path(), line, match.group()), block.attributes);
            }
        }

        private Element add(IProcessableElementTag tag) {
            Element element = new Element(tag.getElementCompleteName().toLowerCase(Locale.ROOT), open);
            element.excused = excusesNext;
            excusesNext = false;
            for (IAttribute attribute : tag.getAllAttributes()) {
                reader.read(attribute, tag.getLine(), element.attributes);
            }
            if (file.mode() == TemplateMode.TEXT) {
                textLinks.element(element);
            }
            return element;
        }
    }

    /** Thymeleaf drops a parser-level comment with its line ends, which would shift every line number after it. It would drop ours too. */
    private record WithTrueLines(ITemplateResource resource, boolean isText) implements ITemplateResource {
        @Override
        public Reader reader() throws IOException {
            String text = FileCopyUtils.copyToString(resource.reader())
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
            if (!text.contains(isText ? "/*[-" : "<!--/*")) {
                return new StringReader(text);
            }
            return new StringReader((isText ? TEXT_COMMENT : PARSER_COMMENT)
                    .matcher(text)
                    .replaceAll(comment ->
                            (!isText && comment.group(1).strip().startsWith(IGNORE) ? "<!--" + IGNORE + "-->" : "")
                                    + "\n".repeat(StringUtils.countOccurrencesOf(comment.group(), "\n"))));
        }

        @Override
        public String getDescription() {
            return resource.getDescription();
        }

        @Override
        public String getBaseName() {
            return resource.getBaseName();
        }

        @Override
        public boolean exists() {
            return resource.exists();
        }

        @Override
        public ITemplateResource relative(String location) {
            return resource.relative(location);
        }
    }
}
