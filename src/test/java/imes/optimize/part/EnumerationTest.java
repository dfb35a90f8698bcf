package imes.optimize.part;

import static org.assertj.core.api.Assertions.assertThat;

import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Status;
import imes.testing.Cases;
import imes.wording.Warnings;
import org.junit.jupiter.api.Test;

class EnumerationTest {
    @Test
    void enumerationRefusesWhatItCouldNotFinish() {
        ItemResult result = Planner.solve(new Cases(1).item(20), SolverOptions.of(Method.ENUMERATION));

        assertThat(result.status()).isEqualTo(Status.REFUSED);
        assertThat(Warnings.of(result).get(0)).contains("too many to finish", "exact method");
    }
}
