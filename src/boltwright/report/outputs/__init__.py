"""What a command prints or writes: text, JSON, or a document made of views."""
