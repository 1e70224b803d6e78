package dev.routematch.spring.site;

import dev.routematch.spring.Links;
import dev.routematch.spring.Redirect;
import dev.routematch.spring.RouteMapping;
import dev.routematch.spring.RouteMatchException;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import jakarta.validation.Valid;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Moved {
    @Autowired
    Links links;

    @RouteMapping
    Object home(Site.Home route) {
        return route.toString();
    }

    @RouteMapping
    String cat(@Valid Site.Cat route, @PathVariable String name) {
        return route + " " + name;
    }

    @RouteMapping
    String newDog(Site.NewDog route) {
        return route.toString();
    }

    @RouteMapping
    @Parameter(name = "size", description = "Described.")
    String item(Site.Item route) {
        return route.toString();
    }

    @RouteMapping
    String purge(Site.Purge route) {
        return route.toString();
    }

    @RouteMapping
    String yearly(Site.Yearly route) {
        return route.toString();
    }

    @RouteMapping
    String feed(Site.Feed route) {
        return route.toString();
    }

    @RouteMapping
    String docs(Site.Docs route) {
        return route.toString();
    }

    @RouteMapping
    String stored(Site.Stored route) {
        return route.toString();
    }

    @RouteMapping
    String tagged(Site.Tagged route) {
        return route.toString();
    }

    @RouteMapping
    String acl(Site.Acl route) {
        return route.toString();
    }

    @RouteMapping
    String show(Site.Show route) {
        return route.toString();
    }

    @RouteMapping
    String upload(Site.Upload route) {
        return route.toString();
    }

    @RouteMapping
    String folder(Site.Folder route) {
        return route.toString();
    }

    @RouteMapping
    String admin(Site.Admin route) {
        return route.toString();
    }

    @RouteMapping
    String gone(Site.Gone route) {
        return route.toString();
    }

    @RouteMapping
    String thing(Api.Thing route) {
        return route.toString();
    }

    @RouteMapping(consumes = "application/json")
    @Operation(summary = "Renames an item")
    @CrossOrigin("https://method.example")
    ResponseEntity<String> put(Site.PutItem route, @RequestBody Map<String, String> body) {
        return ResponseEntity.ok().header("Item", "" + route.id()).body(body.get("name"));
    }

    @RouteMapping(produces = "text/csv")
    String csv(Site.Report route) {
        return "csv";
    }

    @RouteMapping(produces = "text/plain")
    String text(Site.Report route) {
        return "text";
    }

    @RouteMapping
    Callable<Redirect> later(Site.Later route) {
        return () -> Redirect.to(new Site.Cat("{a} b", route.n()));
    }

    @RouteMapping
    String linked(Site.Linked route) {
        return links.absolute(new Site.Cat("é", 2)) + " " + links.href(new Api.Thing(1));
    }

    @RestController
    @RequestMapping(produces = "text/csv")
    static class WithHandlers {
        @RouteMapping
        String checked(Site.Checked route) {
            return route.toString();
        }

        @RouteMapping
        String typed(Site.Typed route) {
            throw new UnsupportedOperationException();
        }

        @ExceptionHandler
        String bad(RouteMatchException exception, Optional<Site> route) {
            return exception.error().problems().get(0).name() + " " + route;
        }

        @ExceptionHandler(UnsupportedOperationException.class)
        String failed(Site route) {
            return "failed " + route;
        }
    }
}
