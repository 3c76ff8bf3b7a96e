"""Pictures, PDFs and workbooks. Their libraries are heavy, so only the workshop imports these."""
