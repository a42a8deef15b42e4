package org.coolflex.intake.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.coolflex.intake.InvalidInputException;

/** One pass over a part of a workbook, for what would exhaust its parser, which holds each row and each text whole. */
final class XlsxPart extends InputStream {
    private static final int DEEPEST_NESTING = 100;

    /** Reading a number takes time by the square of its digits. */
    private static final int LONGEST_NUMBER = 1000;

    private static final int MOST_COLUMN_LETTERS = 3;
    private static final XMLInputFactory XML = new InputFactoryImpl();

    private final InputStream content;
    private long leftBytes;
    private long pieceBytes;
    private int depth;

    /** The depth of the row or shared text that is open, or zero. */
    private int pieceDepth;

    private int cells;
    private boolean inNumberCell;
    private boolean worksheet;
    private boolean sharedTexts;

    /** An archive can understate a part's size, so no more than that is let through. */
    XlsxPart(InputStream content, long statedBytes) {
        this.content = content;
        this.leftBytes = statedBytes;
    }

    /** Reads the part, and tells whether a parser might keep it in memory. Its name proves nothing. */
    boolean isHeld() throws IOException {
        try {
            XMLStreamReader xml = XML.createXMLStreamReader(this);
            while (xml.hasNext()) {
                follow(xml, xml.next());
            }
            return sharedTexts || !worksheet;
        } catch (XMLStreamException e) {
            if (worksheet || sharedTexts) {
                throw new IOException(e);
            }
            return true; // A picture, say. If the part matters, the parser stops at the same place.
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = content.read(buffer, offset, length);
        leftBytes -= Math.max(0, count);
        pieceBytes += count;
        if (leftBytes < 0) {
            throw XlsxArchive.tooLarge();
        }
        require(pieceBytes <= Cells.MOST_CHARACTERS);
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    private void follow(XMLStreamReader xml, int event) throws XMLStreamException {
        if (event == XMLStreamConstants.START_ELEMENT) {
            if (inNumberCell && xml.getLocalName().equals("v")) {
                require(xml.getElementText().length() <= LONGEST_NUMBER);
            } else {
                enter(xml);
            }
        } else if (event == XMLStreamConstants.END_ELEMENT && (depth-- == pieceDepth || pieceDepth == 0)) {
            pieceDepth = 0;
            pieceBytes = 0;
            cells = 0;
            inNumberCell = false;
        }
    }

    private void enter(XMLStreamReader xml) {
        String name = xml.getLocalName();
        require(++depth <= DEEPEST_NESTING);
        worksheet |= depth == 1 && name.equals("worksheet");
        sharedTexts |= name.equals("si");
        if (pieceDepth == 0) {
            pieceDepth = name.equals("row") || name.equals("si") ? depth : 0;
        } else if (name.equals("c")) {
            String address = Objects.toString(xml.getAttributeValue(null, "r"), "");
            String type = xml.getAttributeValue(null, "t");
            inNumberCell = type == null || type.equals("n");
            require(++cells <= Cells.MOST
                    && address.chars().filter(Character::isLetter).count() <= MOST_COLUMN_LETTERS);
        }
    }

    private static void require(boolean withinLimits) {
        if (!withinLimits) {
            throw new InvalidInputException("the workbook has a row with " + Cells.TOO_LARGE
                    + ", or is not as a spreadsheet saves it; save it again as xlsx or CSV");
        }
    }
}
