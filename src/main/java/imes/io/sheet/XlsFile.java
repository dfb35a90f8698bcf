package imes.io.sheet;

import imes.text.InputException;
import imes.text.Words;
import imes.work.Cancellation;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** The sheets of an xls workbook, through Apache POI. It is read whole, as a sheet has at most 65,536 rows. */
final class XlsFile implements Closeable {
    private final HSSFWorkbook book;
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    XlsFile(Path file) throws IOException {
        try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
            book = new HSSFWorkbook(parts.getRoot(), false);
        } catch (EncryptedDocumentException e) {
            throw Workbook.hasPassword();
        } catch (OldFileFormatException e) {
            throw new InputException("", "it is a workbook of Excel 95 or earlier. Save it as xlsx or CSV.", e);
        } catch (IOException | RuntimeException e) {
            // POI reports a damaged workbook in many ways.
            Cancellation.check();
            throw Workbook.damaged(e);
        }
    }

    List<SheetSource> sheets() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(i ->
                        new Source(book.getSheetAt(i)).hiddenIf(book.isSheetHidden(i) || book.isSheetVeryHidden(i)))
                .toList();
    }

    private SheetCell cell(HSSFCell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                SheetCell.number(
                        cell.getNumericCellValue(),
                        formats.computeIfAbsent((int) cell.getCellStyle().getDataFormat(), this::format),
                        book.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> SheetCell.text(Words.wellFormed(cell.getStringCellValue()));
            case BOOLEAN -> SheetCell.text(String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                SheetCell.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> SheetCell.EMPTY;
        };
    }

    /** The file's own formats come first, since some programs number them from below 164, among the built-in ones. */
    private CellFormat format(int id) {
        for (FormatRecord own : book.getInternalWorkbook().getFormats()) {
            String code = own.getFormatString();
            if (own.getIndexCode() == id && !(CellFormat.isLocalCurrency(id) && code.contains("#,##0"))) {
                return CellFormat.of(code);
            }
        }
        return CellFormat.builtIn(id);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private final class Source implements SheetSource {
        private final HSSFSheet sheet;

        Source(HSSFSheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return sheet.getSheetName();
        }

        @Override
        public void scan(Visitor visitor) {
            sheet.getMergedRegions()
                    .forEach(range -> visitor.merge(new Merge(
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1,
                            range.getFirstColumn(),
                            range.getLastColumn())));
            for (int number = 0; number <= sheet.getLastRowNum(); number++) {
                HSSFRow row = sheet.getRow(number);
                if (row != null) {
                    List<SheetCell> cells = new ArrayList<>();
                    row.forEach(cell -> SheetSource.put(cells, cell.getColumnIndex(), cell((HSSFCell) cell)));
                    visitor.row(number + 1, cells, row.getZeroHeight());
                }
            }
        }
    }
}
