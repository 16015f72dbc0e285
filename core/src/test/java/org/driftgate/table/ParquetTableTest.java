package org.driftgate.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.driftgate.fixtures.PythonEnvironment;
import org.driftgate.fixtures.RealData;
import org.driftgate.source.SourceFile;
import org.junit.jupiter.api.Test;

class ParquetTableTest {
    private static final String BEYOND_PYTHON_DATES = "int96_from_spark.parquet";

    @Test
    void shouldReadApachesTestFilesAsPyArrowDoes() throws URISyntaxException {
        Path folder = RealData.file("parquet");
        Path script = Path.of(getClass().getResource("dump_parquet.py").toURI());
        JsonObject files = JsonParser.parseString(
                        PythonEnvironment.MLFLOW_3.run(script, folder.toString(), BEYOND_PYTHON_DATES))
                .getAsJsonObject();

        assertThat(files.size()).isEqualTo(13);
        files.asMap().forEach((name, expected) -> {
            Map<String, List<Cell>> columns = read(folder.resolve(name));
            assertThat(columns.keySet())
                    .containsExactlyElementsOf(expected.getAsJsonObject().keySet());
            columns.forEach((column, cells) -> assertSame(
                    name + ", " + column,
                    new Cell.Items(cells),
                    expected.getAsJsonObject().get(column)));
        });
    }

    @Test
    void shouldReadTimestampsBeyondTheRangeOfNanoseconds() {
        assertThat(read(RealData.file("parquet/" + BEYOND_PYTHON_DATES)).get("a"))
                .containsExactly(
                        new Cell.Time(1704141296123L, true),
                        new Cell.Time(1704070800000L, true),
                        new Cell.Time(253402225200000L, true),
                        new Cell.Time(1735599600000L, true),
                        Cell.empty(),
                        new Cell.Time(9089380393200000L, true));
    }

    private static void assertSame(String place, Cell cell, JsonElement expected) {
        if (expected.isJsonNull() || expected.equals(new JsonArray())) {
            assertThat(cell).as(place).isEqualTo(Cell.empty());
        } else if (cell instanceof Cell.Items list) {
            assertThat(list.items()).as(place).hasSize(expected.getAsJsonArray().size());
            for (int i = 0; i < list.items().size(); i++) {
                assertSame(place, list.items().get(i), expected.getAsJsonArray().get(i));
            }
        } else if (cell instanceof Cell.Time time) {
            assertThat(time.millis())
                    .as(place)
                    .isEqualTo(expected.getAsJsonObject().get("millis").getAsLong());
        } else if (expected.getAsJsonPrimitive().isNumber()) {
            assertThat(Double.parseDouble(cell.text())).as(place).isEqualTo(expected.getAsDouble());
        } else {
            assertThat(cell).as(place).isEqualTo(Cell.of(expected.getAsString()));
        }
    }

    private static Map<String, List<Cell>> read(Path path) {
        try (Table table = Tables.open(new SourceFile(path, path.toString()), TableLimits.DEFAULT, name -> false)) {
            List<String> names = table.columns();
            Map<String, List<Cell>> columns = new LinkedHashMap<>();
            table.select(names);
            Cell[] row = new Cell[names.size()];
            while (table.next(row)) {
                for (int i = 0; i < row.length; i++) {
                    columns.computeIfAbsent(names.get(i), name -> new ArrayList<>())
                            .add(row[i]);
                }
            }
            return columns;
        }
    }
}
