package org.driftgate.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.driftgate.observation.Layout;
import org.driftgate.observation.Role;
import org.junit.jupiter.api.Test;

class ColumnsTest extends ReadingTestBase {
    @Test
    void shouldFindTheUsualNamesAndTellThem() {
        Reading reading =
                read(",Request ID,Date,churnProbability,Y True,prediction,problem\n0,a,2024-01-02,0.2,1,no,x\n");

        assertThat(reading.columns())
                .isEqualTo(Map.of(
                        "id", "Request ID", "time", "Date", "probability", "churnProbability", "outcome", "Y True"));
    }

    @Test
    void shouldAskBetweenTwoProbabilities() {
        String table = "score,y_prob,label\n0.1,0.2,1\n";

        refusal(table).hasMessageContainingAll("data.csv", "'score', 'y_prob'", "data.columns.probability");
        assertThat(values(read(table, "columns: {probability: Y_PROB}"), Role.PROBABILITY))
                .containsExactly(0.2);
    }

    @Test
    void shouldAskWhenAPredictionLooksLikeAProbability() {
        String table = "y_pred,y_true\n" + "0.2,0\n0.7,1\n".repeat(5);

        refusal(table).hasMessageContainingAll("'y_pred'", "data.columns.probability", "data.columns.prediction");
        assertThat(read(table, "columns: {prediction: y_pred}")
                        .predictions()
                        .layout()
                        .isRegression())
                .isTrue();
    }

    @Test
    void shouldSuggestTheNearestColumn() {
        refusal("probability,outcome\n0.1,1\n", "columns: {probability: probabilty}")
                .hasMessageContainingAll("line 1", "'probabilty'", "data.csv", "Did you mean 'probability'?");
        refusal("p,y,region\n0.1,1,EU\n", "", "regoin").hasMessageContainingAll("'segments'", "Did you mean 'region'?");
    }

    @Test
    void shouldRefuseHeadersThatLeaveDoubt() {
        refusal("p,p,y\n0.1,0.2,1\n").hasMessageContaining("2 columns named like 'p'");
        refusal("0.1,1\n0.2,0\n").hasMessageContaining("the first line must name the columns");
        refusal("a,b\n0.1,1\n").hasMessageContainingAll("'a', 'b'", "data.columns.probability");
        refusal("a\n1\n", "columns: {probability: a, outcome: a}").hasMessageContaining("the same column");
    }

    @Test
    void shouldSwitchARoleOff() {
        Layout layout = read("id,time,p,y\n1,noon,0.1,1\n", "columns: {id: none, time: none, outcome: none}")
                .predictions()
                .layout();

        assertThat(List.of(layout.hasIds(), layout.hasTimes(), layout.has(Role.OUTCOME)))
                .containsOnly(false);
    }

    @Test
    void shouldWarnOfALikelyOutcomeWithAnUnknownName() {
        String table = "p,churned,age\n0.1,0,31\n0.9,1,45\n0.5,1,50\n";

        assertThat(read(table).predictions().layout().has(Role.OUTCOME)).isFalse();
        assertThat(read(table).warnings())
                .singleElement()
                .asString()
                .contains("'churned'")
                .doesNotContain("age");
        assertThat(read(table, "columns: {outcome: none}").warnings()).isEmpty();
    }

    @Test
    void shouldReadRegressionsAndReadySeries() {
        assertThat(contents(read("y_pred,y_std,y_true\n10,2,-3.5\n")))
                .singleElement()
                .asString()
                .contains("PREDICTION=10.0, STDDEV=2.0, OUTCOME=-3.5");
        refusal("y_pred,y_std,y_true\n10,0,1\n").hasMessageContaining("standard deviation above 0");
        assertThat(read("id,timestamp,value\n1,1700000000000,0.9\n").columns()).containsOnlyKeys("id", "time", "value");
        assertThat(read("pit,label\n0.3,x\n").columns()).containsOnlyKeys("pit");
        refusal("pit\n1.5\n").hasMessageContaining("PIT from 0 to 1");
    }

    @Test
    void shouldReadTreatmentAndCovariates() {
        Reading reading = read(
                "p,y,treated,age,smoker\n0.1,,yes,31,True\n0.2,1,0,45,False\n", "columns: {covariates: [age, smoker]}");

        assertThat(values(reading, Role.TREATED)).containsExactly(1, 0);
        assertThat(values(reading.predictions(), Role.COVARIATES, 0)).containsExactly(31, 45);
        assertThat(values(reading.predictions(), Role.COVARIATES, 1)).containsExactly(1, 0);
    }

    @Test
    void shouldGiveTheSameLayoutWhateverTheOrderOfColumnsAndTheValues() {
        String settings = "columns: {probabilities: 'prob_*'}";
        Reading monday = read("prob_dog,prob_cat,prob_ant,label\n0.5,0.3,0.2,dog\n", settings);
        Reading tuesday = read("label,prob_ant,prob_dog,prob_cat\nDog,0.2,0.5,0.3\n", settings);
        Reading holiday = read("label,prob_ant,prob_dog,prob_cat\n", settings);

        assertThat(contents(monday)).isEqualTo(contents(tuesday));
        assertThat(values(monday, Role.OUTCOME)).containsExactly(2);
        assertThat(holiday.predictions()).isEmpty();
        assertThat(holiday.predictions().layout().names(Role.PROBABILITIES)).containsExactly("ant", "cat", "dog");
    }

    @Test
    void shouldTakeTwoClassesAsBinaryWhereThePositiveIsClear() {
        List<String> clean = contents(read("p,y\n0.7,1\n"));

        assertThat(contents(read("prob_1,prob_0,y\n0.7,0.3,True\n"))).isEqualTo(clean);
        assertThat(contents(read("probability,y\n[0.3 0.7],1\n"))).isEqualTo(clean);
        assertThat(contents(read("{\"p\": [0.7], \"y\": 1}"))).isEqualTo(clean);
        assertThat(contents(read("{\"p\": [0.7, 0.3], \"y\": \"churn\"}", "classes: [churn, stay], positive: churn")))
                .isEqualTo(clean);
    }

    @Test
    void shouldReadMembersFromPatternsAndLists() {
        Reading wide = read("m10,m2,m1,y\n3,2,1,5\n", "columns: {members: 'm*'}");

        assertThat(wide.predictions().layout().names(Role.MEMBERS)).containsExactly("m1", "m2", "m10");
        assertThat(contents(read("{\"m\": [1, 2, 3], \"y\": 5}", "columns: {members: m}")))
                .isEqualTo(contents(wide));
        assertThat(contents(read("member_1,member_2,member_3,y\n1,2,3,5\n"))).isEqualTo(contents(wide));
        refusal("{\"m\": [1, 2, 3]}\n{\"m\": [1, 2]}", "columns: {members: m}")
                .hasMessageContainingAll("line 2", "not a list of 3 numbers");
    }

    @Test
    void shouldReadPartFilesWithTheirFoldersAsColumns() {
        write("out/region=North%20America/part-10.csv", "Y,P\n0,0.3\n");
        write("out/region=North%20America/part-2.csv", "p,y\n0.2,1\n");
        write("out/region=EU/part-0.csv", "p\n0.1\n");
        write("out/region=EU/part-1.csv", "");

        Reading reading = read(files(folder.resolve("out")), "", "region");

        assertThat(values(reading, Role.PROBABILITY)).containsExactly(0.1, 0.2, 0.3);
        assertThat(segments(reading)).containsExactly("EU", "North America", "North America");
        assertThat(reading.warnings()).singleElement().asString().contains("out/region=EU/part-0.csv", "pending");

        write("out/region=EU/part-3.csv", "q,y\n0.1,1\n");
        assertThatThrownBy(() -> read(files(folder.resolve("out")), "")).hasMessageContainingAll("'p'", "part-3.csv");
    }

    @Test
    void shouldSurveyAnAmbiguousTable() {
        ColumnSurvey survey = ColumnSurvey.of(write(
                "data.csv",
                "when,prob_a,prob_b,label,region,name\n"
                        + "01/02/2024,0.1,0.2,churn,EU,a\n01/03/2024,0.1,0.2,stay,US,b\n"
                        + "01/04/2024,0.1,0.2,stay,EU,c\n01/05/2024,0.1,0.2,stay,US,d\n"));

        assertThat(survey.candidates())
                .isEqualTo(Map.of(
                        "time",
                        List.of("when"),
                        "probability",
                        List.of("prob_a", "prob_b"),
                        "outcome",
                        List.of("label")));
        assertThat(survey.foundByName()).containsOnly("probability", "outcome");
        assertThat(survey.outcomeLabels()).containsExactly("churn", "stay");
        assertThat(survey.segments()).containsExactly("region");
    }
}
