package dev.routematch.spring.blog;

import dev.routematch.spring.RouteMapping;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AccountController {
    @RouteMapping
    String bills(Account.Bills route) {
        return route.toString();
    }

    @RouteMapping
    String wizard(Account.Wizard route) {
        return route.toString();
    }

    @RouteMapping
    String secret(Account.Secret route) {
        return "the secret";
    }

    @RouteMapping
    String showSettings(Account.Settings.Show route) {
        return "shown";
    }

    @RouteMapping
    String saveSettings(Account.Settings.Save route) {
        return "saved";
    }

    @RouteMapping
    String showProfile(Account.ShowProfile route) {
        return "shown";
    }

    @RouteMapping
    String saveProfile(Account.SaveProfile route) {
        return "saved";
    }

    @GetMapping("/public/dispatch")
    void dispatch(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        DispatchingServlet.dispatch(request, response);
    }
}
