"""Lets a report say in another language what the program and the rules say in English."""
