package dev.routematch.spring.blog;

import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;

/** Routes for the security rules that read a capture or cover a form. */
@Routes(strictQuery = true)
sealed interface Account {
    @Route("/owners/{owner}/bills")
    record Bills(String owner, @Param(defaultValue = "1") int page) implements Account {}

    @Route("/wizard")
    record Wizard(@Param("continue") boolean resume) implements Account {}

    @Route("/secret")
    record Secret() implements Account {}

    @Routes("/settings")
    sealed interface Settings extends Account {
        @Route("/")
        record Show() implements Settings {}

        @Route("POST /")
        record Save() implements Settings {}
    }

    @Route("/profile")
    record ShowProfile() implements Account {}

    @Route("POST /profile")
    record SaveProfile() implements Account {}
}
