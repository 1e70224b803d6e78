package dev.routematch.example;

import dev.routematch.Slug;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The articles, in an H2 database in memory. There are few, so each request reads them all. */
final class Articles {
    private static final int PAGE_SIZE = 3;
    private static final int SLUG_LENGTH = 60;

    /** The posts on one page of a list, that page's number, and the number of the last. */
    record Page(List<Post> posts, int number, int last) {}

    private final Connection database;

    Articles() throws SQLException {
        database = DriverManager.getConnection(
                "jdbc:h2:mem:;INIT=RUNSCRIPT FROM 'classpath:articles.sql' CHARSET 'UTF-8'");
    }

    /** The newest first. */
    synchronized List<Post> all() throws SQLException {
        List<Post> posts = new ArrayList<>();
        try (PreparedStatement select = database.prepareStatement("SELECT * FROM article ORDER BY id DESC");
                ResultSet row = select.executeQuery()) {
            while (row.next()) {
                posts.add(new Post(
                        Slug.valueOf(row.getString("slug")),
                        row.getObject("form", UUID.class),
                        row.getObject("revision", UUID.class),
                        row.getObject("published", LocalDate.class),
                        row.getString("title"),
                        List.of(row.getObject("tags", String[].class)),
                        row.getString("text")));
            }
        }
        return posts;
    }

    Optional<Post> find(Slug slug) throws SQLException {
        return all().stream().filter(post -> post.slug().equals(slug)).findFirst();
    }

    /** The best titles first, and among equals the newest. */
    Page search(String words, List<String> tags, int page) throws SQLException {
        List<Post> found = all().stream()
                .filter(post -> post.has(words, tags))
                .sorted(Comparator.comparingInt(post -> post.rank(words)))
                .toList();
        List<Post> posts =
                found.stream().skip((page - 1L) * PAGE_SIZE).limit(PAGE_SIZE).toList();
        return new Page(posts, page, (found.size() - 1) / PAGE_SIZE + 1);
    }

    /**
     * Gives the article of a form, and adds it if the form has none yet. If the title's slug has ever been used, it gets
     * a number, so that no old link leads to another article.
     */
    synchronized Post add(UUID form, Draft draft, LocalDate today) throws SQLException {
        for (Post post : all()) {
            if (post.form().equals(form)) {
                return post;
            }
        }
        String base = Slug.generate(draft.title())
                .flatMap(whole -> whole.truncate(SLUG_LENGTH))
                .map(Slug::toString)
                .orElse("article");
        String slug = base;
        for (int n = 2; !execute("INSERT INTO used_slug SELECT ? EXCEPT SELECT * FROM used_slug", slug); n++) {
            slug = base + "-" + n;
        }
        String sql = "INSERT INTO article (slug, form, published, title, tags, text) VALUES (?, ?, ?, ?, ?, ?)";
        execute(sql, slug, form, today, draft.title(), draft.tags().toArray(), draft.text());
        return find(Slug.valueOf(slug)).orElseThrow();
    }

    /** Changes the article if it is still at that revision, and gives it as it then stands. */
    synchronized Optional<Post> change(Slug slug, UUID revision, Draft draft) throws SQLException {
        String sql = "UPDATE article SET title = ?, tags = ?, text = ? WHERE slug = ? AND revision = ?";
        execute(sql, draft.title(), draft.tags().toArray(), draft.text(), slug.toString(), revision);
        return find(slug);
    }

    /** Deletes the article if it is still at that revision. */
    void delete(Slug slug, UUID revision) throws SQLException {
        execute("DELETE FROM article WHERE slug = ? AND revision = ?", slug.toString(), revision);
    }

    /** Returns false if there is no such article. */
    boolean delete(Slug slug) throws SQLException {
        return execute("DELETE FROM article WHERE slug = ?", slug.toString());
    }

    /** Returns whether the statement changed a row. */
    private synchronized boolean execute(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return statement.executeUpdate() > 0;
        }
    }
}
