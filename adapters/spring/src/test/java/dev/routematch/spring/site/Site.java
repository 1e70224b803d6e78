package dev.routematch.spring.site;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.TrailingSlash;
import jakarta.validation.constraints.Max;
import java.util.List;
import java.util.Optional;

/** Each form of template, most of them with a rival in {@link Unmoved}. */
@Routes(trailingSlash = TrailingSlash.IGNORE)
sealed interface Site {
    @Route("/")
    record Home() implements Site {}

    @Route("/cats/{name}")
    record Cat(
            String name, @Param(defaultValue = "1") @Max(9) int page) implements Site {}

    @Route("/dogs/new")
    record NewDog() implements Site {}

    @Route(value = "/items/{id}", aliases = "/shop/stock/items/{id}", redirectFrom = "/all/item/{id}")
    record Item(long id, @Param Optional<Integer> size) implements Site {}

    @Route("PUT /items/{id}")
    record PutItem(long id) implements Site {}

    @Route("PURGE /items/{id}")
    record Purge(long id) implements Site {}

    @Route("/years/{year:[0-9]{4}}")
    record Yearly(int year) implements Site {}

    @Route("/feeds/{name:[a-z]+}.xml")
    record Feed(String name) implements Site {}

    @Route("/docs/{lang}")
    record Docs(Optional<String> lang) implements Site {}

    @Route("/files/{*path}")
    record Stored(String path) implements Site {}

    @Route("/all/{*name}/tags/{tag}")
    record Tagged(List<String> name, String tag) implements Site {}

    @Route("/buckets/{name}?acl")
    record Acl(String name) implements Site {}

    @Route(value = "/view", aliases = "/index.php?action=view")
    record Show() implements Site {}

    @Route("/report")
    record Report() implements Site {}

    @Route("POST /upload.txt")
    record Upload() implements Site {}

    @Route("/file.txt/")
    record Folder() implements Site {}

    @Route("/admin")
    record Admin() implements Site {}

    @Route("/later")
    record Later(@Param int n) implements Site {}

    @Route("/links")
    record Linked() implements Site {}

    @Route("/gone")
    record Gone(@Param(defaultValue = "1") int page) implements Site {}

    @Route("/checked")
    record Checked(@Param int n) implements Site {}

    @Route("/typed")
    record Typed() implements Site {}
}
