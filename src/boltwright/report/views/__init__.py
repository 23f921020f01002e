"""What each part of a document shows, as typed data for its template."""
