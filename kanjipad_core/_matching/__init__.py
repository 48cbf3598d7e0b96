"""Stroke matching: link ink to a template in any order and direction, and judge the match."""
