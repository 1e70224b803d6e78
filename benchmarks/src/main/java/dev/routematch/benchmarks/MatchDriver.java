package dev.routematch.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Has a contender match the requests of a workload. */
public final class MatchDriver extends Driver {
    private final Workload workload;
    private final Contender contender;
    private final Request[] requests;

    /** The arguments are the names of the contender and of the workload. */
    public MatchDriver(List<String> arguments) throws IOException, ReflectiveOperationException {
        workload = Workload.valueOf(arguments.get(1));
        contender = Contenders.make(arguments.get(0), workload.api, workload.rows());
        requests = workload.requests().stream().map(Request::bare).toArray(Request[]::new);
    }

    @Override
    Object answer(int request) {
        try {
            return contender.route(requests[request]);
        } catch (Exception misread) {
            return misread;
        }
    }

    @Override
    public List<String> get() {
        try {
            List<Request> checked = workload.requests();
            List<String> wrong = new ArrayList<>();
            for (int i = 0; i < checked.size(); i++) {
                String answer = Request.describe(contender.explain(answer(i)));
                if (!answer.equals(checked.get(i).expected)) {
                    wrong.add(checked.get(i) + " gave " + answer);
                }
            }
            return wrong;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
