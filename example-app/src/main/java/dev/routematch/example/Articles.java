package dev.routematch.example;

import dev.routematch.Slug;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
                        row.getInt("revision"),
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

    Page search(String words, List<String> tags, int page) throws SQLException {
        List<Post> found = all().stream().filter(post -> post.has(words, tags)).toList();
        List<Post> posts =
                found.stream().skip((page - 1L) * PAGE_SIZE).limit(PAGE_SIZE).toList();
        return new Page(posts, page, (found.size() - 1) / PAGE_SIZE + 1);
    }

    /**
     * Adds an article, unless it is there already, as after a double click. If the title's slug has ever been used, it
     * gets a number, so that no old link or open editor leads to another article.
     */
    synchronized Slug add(Draft draft, LocalDate today) throws SQLException {
        for (Post post : all()) {
            if (post.draft().equals(draft)) {
                return post.slug();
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
        String sql = "INSERT INTO article (slug, published, title, tags, text) VALUES (?, ?, ?, ?, ?)";
        execute(sql, slug, today, draft.title(), draft.tags().toArray(), draft.text());
        return Slug.valueOf(slug);
    }

    void change(Slug slug, Draft draft) throws SQLException {
        String sql = "UPDATE article SET title = ?, tags = ?, text = ?, revision = revision + 1 WHERE slug = ?";
        execute(sql, draft.title(), draft.tags().toArray(), draft.text(), slug.toString());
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
