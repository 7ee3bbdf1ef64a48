Creator	"yFiles"
Version	"2.18"
graph
[
	hierarchic	1
	label	""
	directed	1
	node [ id 0 label "top" url "notes/top.txt"
		graphics [ x 100.0 y 0.0 w 30.0 h 30.0 type "diamond" fill "#FFCC00" ]
		LabelGraphics [ text "top" fontSize 12 anchor "c" ] ]
	node [ id 1 label "Low" graphics [ x 100.0 y 100.0 w 280.0 h 120.0 ] isGroup 1 ]
	node [ id 2 label "left" graphics [ x 0.0 y 100.0 w 30.0 h 30.0 ] gid 1 ]
	node [ id 3 label "right" graphics [ x 200.0 y 100.0 w 30.0 h 30.0 ] gid 1 ]
	edge [ source 0 target 2 label "e" graphics [ style "dashed" fill "#FF0000" ] ]
]
