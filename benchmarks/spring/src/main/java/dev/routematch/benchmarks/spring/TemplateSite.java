package dev.routematch.benchmarks.spring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A made-up site of 100 sections, each with five pages and seven mappings. Every link in it is good. */
final class TemplateSite {
    private static final int SECTIONS = 100;
    private static final int PAGES_PER_SECTION = 5;
    private static final int LINKS_PER_PAGE = 12;

    static final int PAGES = SECTIONS * PAGES_PER_SECTION;
    static final int LINKS = PAGES * LINKS_PER_PAGE;

    private static final List<String> MAPPINGS = List.of(
            "GET /SECTION",
            "POST /SECTION",
            "GET /SECTION/new",
            "GET /SECTION/{id}",
            "GET /SECTION/{id}/edit",
            "POST /SECTION/{id}/delete",
            "GET /SECTION/{id}/notes/{note}");

    private static final String LAYOUT = """
            <!DOCTYPE html>
            <html>
            <body>
              <a th:fragment="button(url, label)" class="button" th:href="${url}" th:text="${label}">Go</a>
            </body>
            </html>
            """;

    /** The variables are named after the page, so that few expressions are the same in two files. */
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
              <title th:text="#{SECTION.title}">Title</title>
              <link rel="stylesheet" href="../site.css" th:href="@{/site.css}">
            </head>
            <body>
              <nav>
                <a href="/SECTION">All</a>
                <a th:href="@{/NEIGHBOUR}">Next section</a>
                <span th:replace="~{layout :: button(@{/SECTION/new}, #{add})}"></span>
              </nav>
              <table>
                <tr th:each="ITEM : ${items}">
                  <td><a th:href="@{/SECTION/{id}(id=${ITEM.id})}" th:text="${ITEM.name}">Name</a></td>
                  <td><a th:href="@{/SECTION/__${ITEM.id}__/edit}">Edit</a></td>
                  <td><a th:href="@{|/SECTION/${ITEM.id}/notes/${ITEM.note}|}">Note</a></td>
                  <td><form th:action="@{/SECTION/{id}/delete(id=${ITEM.id})}" method="post"></form></td>
                </tr>
              </table>
              <a th:href="${ITEMPage.first} ? @{/SECTION} : @{'/SECTION?page=' + ${ITEMPage.number - 1}}">Back</a>
              <a th:href="@{/SECTION(page=${ITEMPage.number + 1}, sort=name)}">On</a>
              <form th:action="@{/SECTION}" th:object="${ITEMForm}" method="post">
            FIELDS  </form>
            </body>
            </html>
            """;

    private static final String FIELD = """
                <div class="field" th:classappend="${#fields.hasErrors('NAME')} ? 'error'">
                  <label for="NAME" th:text="#{NAME}">Label</label>
                  <input type="text" th:field="*{NAME}">
                  <p class="help" th:errors="*{NAME}">What is wrong with this value</p>
                </div>
            """;

    private TemplateSite() {}

    /** Each is a method and a pattern. */
    static List<String> mappings() {
        return IntStream.range(0, SECTIONS)
                .boxed()
                .flatMap(section -> MAPPINGS.stream().map(mapping -> mapping.replace("SECTION", name(section))))
                .toList();
    }

    /** Writes the folders {@code templates} and {@code static}. */
    static void write(Path root) throws IOException {
        Path templates = Files.createDirectories(root.resolve("templates"));
        Files.writeString(templates.resolve("layout.html"), LAYOUT);
        Files.writeString(Files.createDirectories(root.resolve("static")).resolve("site.css"), "");
        List<String> fields = Stream.of("name", "street", "city", "country", "phone", "mail", "price", "remark")
                .map(name -> FIELD.replace("NAME", name))
                .toList();
        for (int page = 0; page < PAGES; page++) {
            int section = page / PAGES_PER_SECTION;
            Files.writeString(
                    Files.createDirectories(templates.resolve(name(section))).resolve(page + ".html"),
                    PAGE.replace("FIELDS", String.join("", fields))
                            .replace("SECTION", name(section))
                            .replace("NEIGHBOUR", name((section + 1) % SECTIONS))
                            .replace("ITEM", "item" + page));
        }
    }

    private static String name(int section) {
        return "section" + section;
    }
}
