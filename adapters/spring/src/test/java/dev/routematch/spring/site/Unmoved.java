package dev.routematch.spring.site;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;

@RestController
class Unmoved {
    @GetMapping({
        "/cats/new",
        "/dogs/{name}",
        "/items/{x}",
        "/years/{x}",
        "/feeds/{x:[a-z]+}.xml",
        "/feeds/main.xml",
        "/docs",
        "/docs/en",
        "/files/{*x}",
        "/files/special/{x}",
        "/all/**",
        "/all/{a}/tags/new",
        "/shop/stock/items/{x}",
        "/shop/stock/items/0",
        "/v1/things/{x}",
        "/v1/things/0"
    })
    String spring() {
        return "spring";
    }

    @GetMapping(path = "/buckets/{x}", params = "acl")
    String acl() {
        return "spring";
    }

    @GetMapping(
            path = "/buckets/{x}",
            params = {"acl", "v"})
    String version() {
        return "spring";
    }

    @GetMapping(path = "/index.php", params = "action=view")
    String view() {
        return "spring";
    }

    @GetMapping(path = "/report", produces = "text/html")
    String html() {
        return "spring";
    }

    @DeleteMapping({"/items/{x}", "/view/"})
    String delete() {
        return "spring";
    }

    @RequestMapping(path = "/dogs/new", method = RequestMethod.OPTIONS)
    String options() {
        return "spring";
    }

    @GetMapping("/bound")
    String bound(Site.Later form) {
        return form.toString();
    }

    @GetMapping("/forward")
    ModelAndView forward(String to) {
        return new ModelAndView("forward:/mvc" + to);
    }

    @GetMapping("/fail")
    void fail(HttpServletResponse response) throws IOException {
        response.sendError(410);
    }

    @GetMapping("/include")
    void include(String to, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        request.getRequestDispatcher("/mvc" + to).include(request, response);
    }
}
