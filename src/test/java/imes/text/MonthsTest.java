package imes.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonthsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03",
                "2027-3",
                "2027/03",
                "2027.03",
                "202703",
                "2027M03",
                "Mar 2027",
                " MARCH 2027 ",
                "March 27",
                "Mar-27",
                "Mar '27",
                "Mar. 2027",
                "mar27",
                "2027 Mar",
                "3/2027",
                "03.2027",
                "3/27",
                "2027-03-15",
                "20270315",
                "2027-03-15T08:00:00",
                "2027-03-01 00:00",
                "15 Mar 2027",
                "15th of March 2027",
                "March 15, 2027",
                "01-Mar-27",
                "15/3/2027",
                "3/15/2027",
                "3/3/2027",
                "1.3.2027",
                "März 2027",
                "46461"
            })
    void readsAMonthAsPeopleTypeIt(String text) {
        assertThat(Months.read(text)).contains(YearMonth.of(2027, 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2027",
                "27 Mar",
                "March 15",
                "2027-13",
                "2027-02-30",
                "spring 2027",
                "Mar-Apr 2027",
                "Q2 2027",
                "-3/2027",
                "0027-03",
                "99999999999"
            })
    void refusesWhatIsNoMonth(String text) {
        assertThat(Months.read(text)).isEmpty();
        assertThat(Months.notAllowed(text)).contains("is not a month", "Mar 2027");
    }

    @Test
    void asksForTheYearOfAMonthsName() {
        assertThat(Months.read("June")).isEmpty();
        assertThat(Months.notAllowed("June")).isEqualTo("\"June\" lacks its year. Enter it too, as in June 2027.");
    }

    @Test
    void namesBothMeaningsOfAnAmbiguousDate() {
        assertThat(Months.read("3/4/2027")).isEmpty();
        assertThat(Months.notAllowed("3/4/2027")).contains("could mean March 2027 or April 2027");
        assertThat(Months.notAllowed("2027.1")).contains("could mean January 2027 or October 2027");
    }
}
